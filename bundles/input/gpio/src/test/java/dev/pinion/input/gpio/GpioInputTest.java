package dev.pinion.input.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.driver.Wire;
import dev.pinion.api.time.Registration;
import dev.pinion.testkit.DriverRig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpioInputTest {
    private final DriverRig rig = new DriverRig();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aContactIsPulledOpenAndReportsUntilItIsClosed(boolean activeLow) {
        List<String> events = new ArrayList<>();
        List<Registration> watches = new ArrayList<>();
        new GpioInput(DriverRig.settings(GpioInput.Config.class, Map.of()))
                .start(
                        rig,
                        chip -> watches.add(chip.watch(
                                new Wire("button.a", "GPIO5", activeLow),
                                (closed, nanos) -> events.add(closed + " " + nanos))));
        rig.advance(2);
        rig.board().setPin("GPIO5", !activeLow);
        watches.getFirst().close();
        rig.board().setPin("GPIO5", activeLow);
        assertThat(events).containsExactly("false 0", "true 2000000");
    }
}
