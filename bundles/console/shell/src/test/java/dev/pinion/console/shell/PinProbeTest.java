package dev.pinion.console.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinProbeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1@0                                | 1@0      | high
            0@0                                | 0@0      | low
            1@0                                | 0@0      | floating
            0@0 1@300                          | 1@0 0@90 | floating
            1@0 0@5000                         | 0@0      | pulsing: 1 edge
            1@0 0@5000 1@9000 0@9250 1@20000   | 0@0      | pulsing: 4 edges, shortest pulse 250us
            """)
    void levelsAtTimesInMicrosecondsGiveAVerdict(String up, String down, String verdict) {
        assertThat(PinProbe.verdict(probe(up), probe(down))).isEqualTo(verdict);
    }

    private static PinProbe probe(String events) {
        PinProbe probe = new PinProbe();
        for (String event : events.split(" ", -1)) {
            probe.onLevel(0, event.startsWith("1"), 1000 * Long.parseLong(event.substring(2)));
        }
        return probe;
    }
}
