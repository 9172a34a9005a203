package dev.pinion.plunger.adc;

import dev.pinion.api.driver.PlungerSensor;
import dev.pinion.api.sim.Twin;
import dev.pinion.testkit.DriverRig;
import dev.pinion.testkit.NoChip;
import dev.pinion.testkit.contract.PlungerContract;
import java.util.Map;

class AdcContractTest extends PlungerContract {
    /** The converter is the board's own. */
    @Override
    protected Twin twin() {
        return new NoChip();
    }

    @Override
    protected boolean answers() {
        return false;
    }

    @Override
    protected PlungerSensor sensor() {
        return new Adc(DriverRig.settings(Adc.Config.class, Map.of("pin", "IIO0:3", "bits", 16)));
    }
}
