package dev.pinion.core.nudge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.cabinet.Nudge;
import dev.pinion.testkit.DriverRig;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShakeTest {
    private static final int RATE = 800;

    private Shake shake;
    private Nudge.Reader reader;

    @ParameterizedTest
    @CsvSource({"FRONT,1,1024,2048", "LEFT,1,-2048,1024", "RIGHT,2,1024,-512", "REAR,8,-128,-256"})
    void theChipsAxesAreTurnedAndScaled(String orientation, int range, int x, int y) {
        start(Map.of("orientation", orientation, "range", range));
        assertThat(hold(0.5, 0.25, 0.01)).containsExactly(x, y);
    }

    @Test
    void aSlowReaderGetsTheMeanSinceItsOwnLastLookAndNoneAnEmptyOne() {
        start(Map.of());
        Nudge.Reader slow = shake.reader();
        hold(0.5, 0, 1);
        hold(0.25, 0, 0.9);
        assertThat(hold(0.25, 0, 0.1)).containsExactly(1024, 0);
        assertThat(hold(0, 0, 0)).containsExactly(1024, 0);
        slow.update();
        // The mean over a frame comes first, and holds the step back by half a frame.
        assertThat(slow.x()).isBetween(1539, 1540);
    }

    @Test
    void aSteadyTiltBecomesLevelButPlayDoesNot() {
        start(Map.of());
        for (int shove = 0; shove < 20; shove++) {
            hold(0.5, 0, 0.05);
            hold(-0.25, 0, 0.05);
            hold(0.125, 0, 0.7);
        }
        assertThat(hold(0.125, 0, 3)).containsExactly(512, 0);
        hold(0.125, 0, 3);
        assertThat(hold(0.125, 0, 0.1)).containsExactly(0, 0);
    }

    @Test
    void withAutoCentringOffOnlyARequestCentres() {
        start(Map.of("autoCentreMicros", 0));
        assertThat(hold(0.125, 0, 20)).containsExactly(512, 0);
        shake.centre();
        hold(0.125, 0, 0.1);
        assertThat(hold(0.125, 0, 0.1)).containsExactly(0, 0);
    }

    @Test
    void velocityIsTheIntegralOfAShoveAndIgnoresTilt() {
        start(Map.of("autoCentreMicros", 0));
        hold(0.1, 0, 1);
        assertThat(reader.velocityX()).isZero();
        hold(0.6, 0, 0.01);
        int fastest = 0;
        for (int sample = 0; sample < 40; sample++) {
            hold(0.1, 0, 1.0 / RATE);
            fastest = Math.max(fastest, reader.velocityX());
        }
        // Half a g for 10 ms is 49 mm/s, which the default scale multiplies by 20. Some leaks away meanwhile.
        assertThat(fastest).isBetween(880, 981);
        hold(0.1, 0, 8);
        assertThat(reader.velocityX()).isZero();
    }

    private void start(Map<String, ?> settings) {
        Map<String, Object> all = new HashMap<>(Map.of("orientation", "RIGHT"));
        all.putAll(settings);
        shake = new Shake(NudgeSpec.of(DriverRig.settings(NudgeSettings.class, all)), _ -> {});
        shake.reset(RATE);
        reader = shake.reader();
    }

    private int[] hold(double x, double y, double seconds) {
        for (long sample = Math.round(seconds * RATE); sample > 0; sample--) {
            shake.add(x, y);
        }
        reader.update();
        return new int[] {reader.x(), reader.y()};
    }
}
