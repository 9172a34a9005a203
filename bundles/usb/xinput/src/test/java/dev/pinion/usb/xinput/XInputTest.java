package dev.pinion.usb.xinput;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.pinion.api.cabinet.Axes;
import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Nudge;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.usb.Personality;
import dev.pinion.testkit.DriverRig;
import dev.pinion.testkit.contract.PersonalityContract;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mockito.Answers;

class XInputTest extends PersonalityContract {
    private final Plunger plunger = mock();
    private final Nudge.Reader motion = mock();
    private final Outputs outputs = mock();

    @Override
    protected Personality personality() {
        Axes.Axis unmapped = mock(Axes.Axis.class, call -> call.getArgument(0));
        return new XInput(
                clock,
                mock(Buttons.class, Answers.RETURNS_MOCKS),
                plunger,
                mock(Nudge.class, _ -> motion),
                outputs,
                _ -> unmapped,
                DriverRig.settings(XInput.Config.class, Map.of("heavyRumblePort", 3, "lightRumblePort", 4)));
    }

    @Test
    void aPullIsReportedOnceAsTheRightStickGoingDown() {
        connect();
        pc.take();
        when(plunger.position()).thenReturn(Axes.FULL_SCALE);
        clock.advance(20);
        assertThat(pc.take()).containsExactly("0014" + "00".repeat(10) + "0180" + "00".repeat(6));
    }

    @Test
    void aShoveIsTurnedAsThePlungerIsSinceAPadsYPointsTheOtherWay() {
        connect();
        pc.take();
        when(motion.x()).thenReturn(Axes.FULL_SCALE);
        when(motion.y()).thenReturn(Axes.FULL_SCALE);
        clock.advance(20);

        assertThat(pc.take()).containsExactly("0014" + "00".repeat(4) + "ff7f" + "0180" + "00".repeat(10));
    }

    @Test
    void rumbleReachesItsPorts() {
        connect();
        pc.send("00 08 00 ff 40 00 00 00");
        verify(outputs).setLevel(3, 255);
        verify(outputs).setLevel(4, 64);
    }
}
