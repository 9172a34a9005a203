package dev.pinion.board.sim.chips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.i2c.I2C;
import dev.pinion.api.sim.Twin;
import dev.pinion.testkit.DriverRig;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A twin is worth having only if it catches a driver's mistakes. */
class StrictnessTest {
    private static final I2cWiring WIRING = DriverRig.settings(I2cWiring.class, Map.of("address", 0x20));

    private final DriverRig rig = new DriverRig();

    @Test
    void theMma8451qIsConfiguredOnlyInStandby() {
        I2C chip = on(new Mma8451qTwin(WIRING));
        chip.writeRegister(0x2A, 0x01);
        assertThatThrownBy(() -> chip.writeRegister(0x0E, 0x01)).hasMessageContaining("only in standby");
        assertThatThrownBy(chip::read).hasMessageContaining("repeated start");
    }

    @Test
    void theTlc59116NeedsAutoIncrementAndItsOscillator() {
        I2C chip = on(new Tlc59116Twin(WIRING));
        assertThatThrownBy(() -> chip.writeRegister(0x02, new byte[2])).hasMessageContaining("without auto-increment");
        chip.writeRegister(0x02, 0xFF);
        chip.writeRegister(0x14, 0xAA);
        assertThat(rig.board().duty("chip", 0)).isZero();
    }

    @Test
    void theVcnl4010HasNoResultBeforeItIsReady() {
        I2C chip = on(new Vcnl4010Twin(WIRING));
        chip.writeRegister(0x80, 0x08);
        assertThatThrownBy(() -> chip.readRegister(0x87)).hasMessageContaining("before it was ready");
    }

    @Test
    void theAds1115HasNoResultBeforeItsFirstConversion() {
        I2C chip = on(new Ads1115Twin(WIRING));
        chip.writeRegisterWord(0x01, 0x42E3);
        assertThatThrownBy(() -> chip.readRegisterWord(0x00)).hasMessageContaining("before the first conversion");
    }

    @Test
    void shiftChainsRefuseToShowTheirPowerOnRubbish() {
        Map<String, ?> pins =
                Map.of("xlatPin", "GPIO4", "blankPin", "GPIO19", "gsclkPin", "GPIO18", "enablePin", "GPIO5");
        rig.board().add("a", new Tlc5940Twin(DriverRig.settings(Tlc5940Twin.Config.class, pins)));
        rig.board().add("b", new Hc595Twin(DriverRig.settings(Hc595Twin.Config.class, pins)));
        assertThatThrownBy(() -> rig.hardware().output("GPIO19", DigitalState.LOW))
                .hasMessageContaining("power-on rubbish");
        assertThatThrownBy(() -> rig.hardware().output("GPIO5", DigitalState.LOW))
                .hasMessageContaining("power-on rubbish");
        assertThatThrownBy(() -> rig.hardware().output("GPIO4", DigitalState.HIGH))
                .hasMessageContaining("whole chain");
    }

    private I2C on(Twin twin) {
        rig.board().add("chip", twin);
        return rig.hardware().i2c(1, 0x20);
    }
}
