package dev.pinion.output.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.driver.OutputChip;
import dev.pinion.api.driver.Wire;
import dev.pinion.testkit.DriverRig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GpioOutputTest {
    private final DriverRig rig = new DriverRig();

    @ParameterizedTest
    @CsvSource({"false,1,0,0", "true,65535,13107,13107"})
    void anActiveLowPinStartsHigh(boolean pwm, int steps, int value, int duty) {
        List<OutputChip.Channel> channels = new ArrayList<>();
        new GpioOutput(DriverRig.settings(GpioOutput.Config.class, Map.of("pwm", pwm)))
                .start(rig, chip -> channels.add(chip.open(new Wire("port.a", "GPIO18", true))));
        assertThat(rig.board().duty("GPIO18")).isEqualTo(65535);
        assertThat(channels.getFirst().steps()).isEqualTo(steps);
        channels.getFirst().set(value);
        assertThat(rig.board().duty("GPIO18")).isEqualTo(duty);
    }
}
