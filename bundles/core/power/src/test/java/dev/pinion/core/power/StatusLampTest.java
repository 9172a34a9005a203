package dev.pinion.core.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.when;

import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.cabinet.PcLink;
import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.cabinet.TvOn;
import dev.pinion.core.loop.DriverSupervisor;
import dev.pinion.testkit.DriverRig;
import dev.pinion.testkit.SimBoard;
import dev.pinion.testkit.VirtualScheduler;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusLampTest {
    private final VirtualScheduler clock = new VirtualScheduler();
    private final SimBoard board = new SimBoard(clock, SimBoard.Layout.PI);
    private final Outputs outputs = mock(Outputs.class);

    @ParameterizedTest
    @CsvSource({
        "WAITING,   IDLE,      CALIBRATED,   Y...............",
        "SUSPENDED, IDLE,      CALIBRATED,   R...............",
        "LOST,      IDLE,      CALIBRATED,   R.R.............",
        "FAILED,    IDLE,      CALIBRATED,   RRRRRRRRYYYYYYYY",
        "CONNECTED, IDLE,      CALIBRATED,   BBBBBBBBGGGGGGGG",
        "CONNECTED, IDLE,      UNCALIBRATED, YYYYYYYYGGGGGGGG",
        "CONNECTED, IDLE,      ARMING,       BB..BB..BB..BB..",
        "WAITING,   COUNTDOWN, CALIBRATED,   BBBB....BBBB...."
    })
    void aCommonAnodeLedShowsEachState(PcLink.State link, TvOn.Stage tv, Plunger.Stage plunger, String pattern) {
        StatusLamp lamp =
                start(link, tv, plunger, Map.of("pins", List.of("GPIO4", "GPIO5", "GPIO6"), "activeLow", true));
        StringBuilder seen = new StringBuilder();
        for (int step = 0; step < 16; step++) {
            clock.advance(125);
            seen.append(colour());
        }
        assertThat(seen).hasToString(pattern);
        lamp.stop();
        assertThat(colour()).isEqualTo('.');
    }

    @Test
    void portsAreTakenOverAndGivenBack() {
        StatusLamp lamp = start(
                PcLink.State.WAITING, TvOn.Stage.IDLE, Plunger.Stage.CALIBRATED, Map.of("ports", List.of(7, 8, 9)));
        clock.advance(125);
        lamp.stop();
        assertThat(mockingDetails(outputs).getInvocations())
                .map(call -> Arrays.toString(call.getArguments()))
                .containsExactly("[7, 255]", "[8, 255]", "[9, 0]", "[7, -1]", "[8, -1]", "[9, -1]");
    }

    private char colour() {
        return ".RGYB"
                .charAt(IntStream.range(0, 3)
                        .map(i -> board.duty("GPIO" + (4 + i)) == 0 ? 1 << i : 0)
                        .sum());
    }

    private StatusLamp start(PcLink.State state, TvOn.Stage stage, Plunger.Stage calibration, Map<String, ?> settings) {
        PcLink link = mock(PcLink.class);
        TvOn tv = mock(TvOn.class);
        Plunger plunger = mock(Plunger.class);
        when(link.state()).thenReturn(state);
        when(tv.stage()).thenReturn(stage);
        when(plunger.stage()).thenReturn(calibration);
        when(plunger.isEnabled()).thenReturn(true);
        DriverSupervisor supervisor = new DriverSupervisor(clock);
        supervisor.setBoard(board);
        return new StatusLamp(
                clock, supervisor, outputs, link, tv, plunger, DriverRig.settings(LampSettings.class, settings));
    }
}
