package dev.pinion.input.gpio;

import dev.pinion.api.driver.InputDriver;
import dev.pinion.api.sim.Twin;
import dev.pinion.testkit.DriverRig;
import dev.pinion.testkit.NoChip;
import dev.pinion.testkit.contract.InputContract;
import java.util.Map;

class GpioInputContractTest extends InputContract {
    /** The switches are on the board's own pins, so there is no chip. */
    @Override
    protected Twin twin() {
        return new NoChip();
    }

    @Override
    protected boolean answers() {
        return false;
    }

    @Override
    protected InputDriver driver() {
        return new GpioInput(DriverRig.settings(GpioInput.Config.class, Map.of()));
    }

    @Override
    protected int inputs() {
        return 28;
    }

    @Override
    protected String pinName(int index) {
        return "GPIO" + index;
    }
}
