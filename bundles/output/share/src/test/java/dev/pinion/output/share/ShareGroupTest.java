package dev.pinion.output.share;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.pinion.api.cabinet.NightMode;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.driver.OutputChip;
import dev.pinion.api.driver.Wire;
import dev.pinion.testkit.DriverRig;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShareGroupTest {
    private final DriverRig rig = new DriverRig();
    private final Outputs outputs = mock(Outputs.class);
    private final Outputs.Demand knocker = mock(Outputs.Demand.class);
    private final NightMode night = mock(NightMode.class);
    private long offPulseMicros;
    private OutputChip chip;

    @ParameterizedTest
    @ValueSource(longs = {0, 100_000})
    void aPortThatIsOnAlreadyFiresNothingUntilItsNextEdge(long onPulseMicros) {
        OutputChip.Channel bumper = open(onPulseMicros);
        for (int level : List.of(255, 0)) {
            bumper.set(level);
            chip.flush();
        }
        verify(knocker, never()).set(255);
        bumper.set(255);
        chip.flush();
        verify(knocker).set(255);
    }

    @Test
    void neitherRewiringAPortThatIsOnNorNightModeFires() {
        offPulseMicros = 100_000;
        when(outputs.level("port.bumper")).thenReturn(255);
        when(outputs.requested("port.bumper")).thenReturn(255);
        when(night.isOn()).thenReturn(true);
        OutputChip.Channel bumper = open(100_000);
        for (int level : List.of(0, 255, 0)) {
            bumper.set(level);
            chip.flush();
        }
        verify(knocker, never()).set(255);
    }

    @Test
    void itCanHoldAFlipperOnlyIfItsPoolCan() {
        OutputChip.Channel flipper = open(0);
        assertThat(flipper.dims()).isFalse();
        when(outputs.dims("port.knocker")).thenReturn(true);
        assertThat(flipper.dims()).isTrue();
    }

    private OutputChip.Channel open(long onPulseMicros) {
        when(outputs.demand("port.knocker", false)).thenReturn(knocker);
        new ShareGroup(
                        outputs,
                        night,
                        DriverRig.settings(
                                ShareGroup.Config.class,
                                Map.of(
                                        "ports",
                                        "knocker",
                                        "onPulseMicros",
                                        onPulseMicros,
                                        "offPulseMicros",
                                        offPulseMicros)))
                .start(rig, ready -> chip = ready);
        return chip.open(new Wire("port.bumper", "LEFT", false));
    }
}
