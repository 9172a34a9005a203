package dev.pinion.test.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
    @TempDir
    Path directory;

    /** The figures themselves are judged by no test. */
    @Test
    void itPrintsEveryFigure() throws Exception {
        String output = Program.succeed(directory, Program.unpack(directory), "bench", "--json", "--seconds", 1);
        for (String key : List.of(
                "input_p50_ratio",
                "input_p99_ratio",
                "output_p50_ratio",
                "output_p99_ratio",
                "message_ns",
                "steady_bytes_per_second",
                "idle_cpu_ratio",
                "rss_mb",
                "boot_ratio",
                "drop_in_ms",
                "button_filters",
                "busy_input_p99_ratio",
                "busy_output_p99_ratio",
                "busy_input_p999_ratio",
                "bus_output_p99_ratio",
                "idle_wake_ups_per_second",
                "tenfold_edit_ratio")) {
            assertThat(output).containsPattern("\n \"" + key + "\": [\\d.]+,\n");
        }
    }
}
