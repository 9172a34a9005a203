package dev.pinion.usb.teensy;

import static org.mockito.Mockito.mock;

import dev.pinion.api.strip.Strips;
import dev.pinion.api.usb.Personality;
import dev.pinion.testkit.DriverRig;
import dev.pinion.testkit.contract.PersonalityContract;
import java.util.List;
import java.util.Map;
import org.mockito.Answers;

class TeensyContractTest extends PersonalityContract {
    @Override
    protected Personality personality() {
        return new Teensy(
                clock,
                mock(Strips.class, Answers.RETURNS_MOCKS),
                DriverRig.settings(Teensy.Config.class, Map.of("strips", List.of("left", "", "left+60"))));
    }
}
