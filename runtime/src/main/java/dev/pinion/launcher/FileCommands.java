package dev.pinion.launcher;

import dev.pinion.lib.home.Home;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The commands that start a framework of their own to work on one file. */
final class FileCommands {
    private FileCommands() {}

    /** A command that prints what a bundle returns. */
    abstract static class Printing implements Callable<Integer> {
        @Spec
        @Nullable
        CommandSpec spec;

        abstract String output(Path scratch) throws Exception;

        @Override
        public final Integer call() throws Exception {
            try (Scratch scratch = Scratch.create()) {
                PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
                out.print(output(scratch.directory()));
                out.flush();
            }
            return 0;
        }
    }

    /** {@code pinion check}. */
    @Command(
            name = "check",
            description = "Checks a cabinet.toml and prints its effective settings. It touches no hardware.")
    static final class Check extends Printing {
        @Parameters(paramLabel = "FILE", description = "The drivers in a plugins/ directory beside it count too.")
        Path file = Path.of("");

        @Override
        String output(Path scratch) throws Exception {
            Path absolute = file.toAbsolutePath();
            Home home = new Home(Objects.requireNonNullElse(absolute.getParent(), absolute));
            try (Felix felix = new Felix(home, scratch, List.of("base"), Map.of())) {
                return felix.command("check", List.of(file.toString()));
            }
        }
    }

    /** {@code pinion replay}. */
    @Command(
            name = "replay",
            description = "Plays a scenario on the simulated board and a virtual clock, and prints its transcript.")
    static final class Replay extends Printing {
        @Parameters(paramLabel = "FILE.scenario")
        Path file = Path.of("");

        @Override
        String output(Path scratch) throws Exception {
            Home home = new Home(scratch);
            Cabinets.install("replay", home);
            try (Felix felix = new Felix(home, scratch.resolve("cache"), List.of("base", "replay"), Map.of())) {
                felix.command("start", List.of("core"));
                return felix.command("replay", List.of(file.toString()));
            }
        }
    }
}
