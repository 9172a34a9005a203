package dev.pinion.launcher;

import dev.pinion.console.client.Launcher;
import dev.pinion.core.files.Scratch;
import dev.pinion.core.home.Home;
import dev.pinion.core.launch.HomeOwner;
import dev.pinion.core.launch.Loader;
import dev.pinion.core.launch.Modes;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Runs the commands that are bundles with a framework to themselves, and does for them what only it can. */
final class ToolLauncher implements Launcher {
    private ToolLauncher() {}

    /** Has a feature carry out a command, and returns the exit status. */
    static int run(@Nullable CommandSpec spec, Home home, String feature, List<String> arguments) throws IOException {
        try (Felix felix = Felix.forTool(home, feature)) {
            felix.offer(Launcher.class, new ToolLauncher());
            return felix.run(Objects.requireNonNull(spec).commandLine(), spec.name(), arguments);
        }
    }

    @Override
    public String version() {
        return Main.version();
    }

    @Override
    public List<String> command(List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin/java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments);
        return command;
    }

    @Override
    public Path script() {
        return Path.of(System.getProperty("pinion.script"));
    }

    @Override
    public Controller reach(Home home, HomeOwner.Visit visit, String kinds) throws IOException, InterruptedException {
        return Running.reach(home, visit, kinds);
    }

    @Override
    public String survey(Home home, HomeOwner.Visit visit) throws IOException {
        List<String> file = List.of(home.cabinet().toString());
        try (Scratch scratch = Scratch.create();
                Felix felix = new Felix(
                        home, scratch.directory(), List.of("base", "command"), Modes.safeIf(visit.barsPlugins()))) {
            felix.service(Loader.class).load(List.of("core", "setup"));
            felix.command("check", file);
            return felix.command("survey", file);
        }
    }

    @Override
    public boolean isFresh(Home home) throws IOException {
        return Cabinets.isFresh(home);
    }

    @Override
    public void installEmpty(Home home) throws IOException {
        Cabinets.installEmpty(home);
    }
}
