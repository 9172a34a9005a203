package dev.pinion.launcher;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pinion bench}. */
@Command(name = "bench", description = "Measures delays, memory and CPU time on this machine. It touches no hardware.")
final class BenchCommand implements Callable<Integer> {
    @Option(names = "--json", description = "Prints one JSON object.")
    boolean json;

    @Option(names = "--seconds", paramLabel = "N", description = "The length of the main run; 20 unless set.")
    int seconds = 20;

    @Option(
            names = "--only",
            paramLabel = "RUN",
            split = ",",
            description = "Makes only some of the runs: boot, play, busy, bus, edit and tenfold.")
    List<String> only = List.of();

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (seconds < 1 || seconds > 3600) {
            throw new IllegalArgumentException("--seconds takes 1 to 3600, not " + seconds);
        }
        return ToolLauncher.run(
                spec,
                new HomeOption().home(),
                "bench",
                Stream.concat(Stream.of(String.valueOf(json), String.valueOf(seconds)), only.stream())
                        .toList());
    }
}
