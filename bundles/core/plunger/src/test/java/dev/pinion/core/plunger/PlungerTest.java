package dev.pinion.core.plunger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.PlungerSensor;
import dev.pinion.api.settings.Change;
import dev.pinion.api.settings.EditSource;
import dev.pinion.api.settings.PinionPart;
import dev.pinion.api.settings.Settings;
import dev.pinion.core.loop.DriverSupervisor;
import dev.pinion.testkit.DriverRig;
import dev.pinion.testkit.SimBoard;
import dev.pinion.testkit.VirtualScheduler;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlungerTest {
    private static final int REST = 12_000;
    private static final int PULLED = 52_000;
    private static final Map<String, ?> CALIBRATED = Map.of("rest", REST, "pulled", PULLED);

    private final VirtualScheduler clock = new VirtualScheduler();
    private final SimBoard board = new SimBoard(clock, SimBoard.Layout.PI);
    private final EditSource calibration = mock(EditSource.class);
    private final Settings settings = when(mock(Settings.class).source("calibration"))
            .thenReturn(calibration)
            .getMock();
    private PlungerService plunger;
    private DoubleUnaryOperator rod = _ -> REST;
    private long rodSinceNanos;

    /** The host's samples fall at every phase of releases from short and long pulls, by stiff and weak springs. */
    @ParameterizedTest
    @CsvSource({"8,1000", "16,1000", "16,2000", "16,4000"})
    void aSlowHostSeesEveryReleaseGoForwardAtItsSpeed(int hostMillis, int sensorMicros) {
        start(CALIBRATED, sensorMicros, false);
        for (int round = 0; round < 16 * 6; round++) {
            int pull = (PULLED - REST) * (round / 16 % 3 + 1) / 3;
            double flightMillis = round < 48 ? 30 : 45;
            move(_ -> REST + pull, 600 + round % 16);
            move(release(pull, flightMillis), round % 16);
            IntSummaryStatistics processed = new IntSummaryStatistics();
            IntSummaryStatistics unprocessed = new IntSummaryStatistics();
            IntSummaryStatistics speed = new IntSummaryStatistics();
            for (int millis = 0; millis < 300; millis += hostMillis) {
                clock.advance(hostMillis);
                processed.accept(plunger.position());
                unprocessed.accept(plunger.unprocessedPosition());
                speed.accept(plunger.speed());
            }
            double units = pull * 4096.0 / (PULLED - REST);
            assertThat(processed.getMin()).as("round %d", round).isLessThan((int) (-units / 8));
            assertThat(unprocessed.getMin()).isLessThan((int) (-units / 8));
            // A spring's top speed, in units per 10 ms.
            assertThat((double) speed.getMin())
                    .isCloseTo(-units * Math.PI / 2 / flightMillis * 10, withinPercentage(12));
        }
    }

    @Test
    void aCalibrationSurvivesFullScaleSpikes() {
        start(Map.of(), 1000, false);
        plunger.calibrate();
        for (int pull = 0; pull < 3; pull++) {
            move(_ -> REST, 500);
            move(_ -> 65535, 5);
            move(_ -> REST, 500);
            move(_ -> PULLED, 500);
            move(_ -> 65535, 3);
            move(_ -> PULLED, 500);
            move(release(PULLED - REST, 40), 1000);
        }
        clock.advance(7000);
        verify(calibration)
                .keep(argThat(changes -> changes.containsAll(List.of(
                        new Change.SetNumber("plunger", "rest", REST),
                        new Change.SetNumber("plunger", "pulled", PULLED)))));
    }

    @Test
    void aCalibrationWithTooLittleTravelIsRefusedAndTheOldOneStays() {
        start(CALIBRATED, 1000, false);
        plunger.calibrate();
        move(_ -> REST, 1000);
        move(_ -> REST + 300, 15_000);
        verifyNoInteractions(calibration);
        assertThat(plunger.statuses().getFirst().reason())
                .contains("calibration refused: the reading moved by only 300");
        move(_ -> PULLED, 100);
        assertThat(plunger.position()).isEqualTo(4096);
    }

    @Test
    void theButtonMustBeHeldForTwoSecondsAndTheLampSaysSo() {
        start(Map.of("buttonPin", "GPIO5", "lampPin", "GPIO6"), 1000, false);
        board.setPin("GPIO5", false);
        clock.advance(1900);
        assertThat(plunger.stage()).isEqualTo(Plunger.Stage.ARMING);
        board.setPin("GPIO5", true);
        assertThat(lamp(4)).isEqualTo("....");
        board.setPin("GPIO5", false);
        assertThat(lamp(12)).isEqualTo(".#.#.#.#####");
        board.setPin("GPIO5", true);
        clock.advance(13_500);
        assertThat(plunger.stage()).isEqualTo(Plunger.Stage.CALIBRATING);
        assertThat(lamp(4)).isEqualTo("##..");
    }

    @Test
    void aCountingSensorStartsAtRestWrapsAroundAndZeroesItself() {
        rod = _ -> 60_000;
        start(Map.of("rest", REST, "pulled", PULLED, "autoZeroMicros", 3_000_000), 1000, true);
        assertThat(plunger.position()).isZero();
        move(_ -> 70_000, 2900);
        assertThat(plunger.position()).isEqualTo(1024);
        clock.advance(500);
        assertThat(plunger.position()).isZero();
    }

    @Test
    void aListenerThatThrowsSkipsNoOtherAndTheLoopLearnsOfIt() {
        start(CALIBRATED, 1000, false);
        List<Integer> heard = new ArrayList<>();
        plunger.onReading(_ -> {
            throw new StackOverflowError("theirs");
        });
        plunger.onReading(heard::add);

        assertThatThrownBy(() -> clock.advance(1)).hasMessage("theirs");
        assertThat(heard).containsExactly(0);
    }

    /** A quarter swing to rest, and then a small bounce off the barrel spring at the same speed. */
    private static DoubleUnaryOperator release(int pull, double flightMillis) {
        return millis -> {
            double angle = millis / flightMillis * Math.PI / 2;
            double bounce = Math.min(Math.PI, (angle - Math.PI / 2) * 5);
            return REST + pull * (angle < Math.PI / 2 ? Math.cos(angle) : -Math.sin(bounce) / 5);
        };
    }

    /** Looks at the lamp in the middle of each of some quarter seconds. */
    private String lamp(int looks) {
        StringBuilder seen = new StringBuilder();
        for (int look = 0; look < looks; look++) {
            clock.advance(125);
            seen.append(board.duty("GPIO6") > 0 ? '#' : '.');
            clock.advance(125);
        }
        return seen.toString();
    }

    private void move(DoubleUnaryOperator byMillis, int millis) {
        rod = byMillis;
        rodSinceNanos = clock.nowNanos();
        clock.advance(millis);
    }

    private void start(Map<String, ?> table, int sensorMicros, boolean relative) {
        DriverSupervisor supervisor = new DriverSupervisor(clock);
        supervisor.setBoard(board);
        PlungerSettings config = DriverRig.settings(PlungerSettings.class, table);
        Map<String, ?> part = Map.of(PinionPart.KEY, "plunger");
        Outputs outputs = mock(Outputs.class, withSettings().stubOnly());
        plunger = new PlungerService(clock, supervisor, settings, mock(Buttons.class), outputs, config);
        plunger.configure(config, part);
        plunger.setSensor(
                new PlungerSensor() {
                    @Override
                    public String lane() {
                        return "bus";
                    }

                    @Override
                    public void start(DriverContext context, IntConsumer readings) {
                        context.every(
                                sensorMicros,
                                () -> readings.accept(
                                        (int) Math.round(rod.applyAsDouble((clock.nowNanos() - rodSinceNanos) / 1e6))));
                    }

                    @Override
                    public boolean isRelative() {
                        return relative;
                    }
                },
                part);
        clock.advance(50);
    }
}
