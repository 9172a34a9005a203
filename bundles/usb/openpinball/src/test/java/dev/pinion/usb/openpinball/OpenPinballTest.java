package dev.pinion.usb.openpinball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.pinion.api.cabinet.Axes;
import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Nudge;
import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.usb.Personality;
import dev.pinion.testkit.DriverRig;
import dev.pinion.testkit.contract.PersonalityContract;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mockito.Answers;

class OpenPinballTest extends PersonalityContract {
    private final Plunger plunger = mock();

    @Override
    protected Personality personality() {
        Axes.Axis unmapped = mock(Axes.Axis.class, call -> call.getArgument(0));
        return new OpenPinball(
                clock,
                mock(Buttons.class, Answers.RETURNS_MOCKS),
                plunger,
                mock(Nudge.class, Answers.RETURNS_MOCKS),
                _ -> unmapped,
                DriverRig.settings(OpenPinball.Config.class, Map.of()));
    }

    @Test
    void aPullIsReportedWithItsTimeButTimeAloneIsNot() {
        connect();
        pc.take();
        clock.advance(9);
        when(plunger.unprocessedPosition()).thenReturn(Axes.FULL_SCALE);
        clock.advance(20);
        assertThat(pc.take()).containsExactly("05" + "1027000000000000" + "00".repeat(16) + "ff7f" + "0000");
    }
}
