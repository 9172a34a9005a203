package dev.pinion.launcher;

import dev.pinion.lib.home.Home;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pinion run}. */
@Command(name = "run", description = "Starts the controller, with a prompt if this is a terminal.")
final class RunCommand implements Callable<Integer> {
    @Mixin
    HomeOption homeOption = new HomeOption();

    @Option(
            names = "--http-port",
            paramLabel = "N",
            description = "The port for a bundle that serves HTTP. None is shipped.")
    @Nullable
    Integer httpPort;

    @Override
    public Integer call() throws Exception {
        Home home = homeOption.home();
        Files.createDirectories(home.plugins());
        Files.createDirectories(home.state());
        Path lockFile = home.state().resolve("lock");
        try (FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new IllegalArgumentException("a controller is already running in " + home.root());
            }
            if (!Files.exists(home.cabinet(), LinkOption.NOFOLLOW_LINKS)) {
                installDemo(home);
            }
            run(home);
        }
        return 0;
    }

    private static void installDemo(Home home) throws IOException {
        if (Files.exists(home.lastGood())) {
            // It may be all that is left of a file that was deleted by mistake.
            Path kept = Files.createTempFile(home.root(), "cabinet-recovered-", ".toml");
            Files.move(home.lastGood(), kept, StandardCopyOption.REPLACE_EXISTING);
            System.err.println("cabinet.toml has gone; the settings that last ran are kept in " + kept);
        }
        Cabinets.install("demo", home);
        System.err.println("Wrote the simulated demo cabinet to " + home.cabinet());
    }

    private void run(Home home) throws Exception {
        Map<String, String> more =
                httpPort == null ? Map.of() : Map.of("org.osgi.service.http.port", httpPort.toString());
        try (Felix felix = new Felix(home, home.state().resolve("cache"), List.of("base"), more)) {
            AtomicBoolean serving = new AtomicBoolean(true);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                if (serving.get()) {
                    felix.close();
                    // Being asked to stop is no failure, which the JVM's own status for a signal would suggest.
                    Runtime.getRuntime().halt(0);
                }
            }));
            try {
                felix.command("start", List.of("core", "shell"));
                System.out.println("Pinion is ready, in " + home.root());
                if (ShellClient.isTerminal()) {
                    prompt(home);
                } else {
                    felix.await();
                }
            } finally {
                serving.set(false);
            }
        }
    }

    private static void prompt(Home home) throws IOException {
        System.out.println("Try status, buttons, ports or sim. Ctrl-D stops the controller.");
        try (ShellClient shell = new ShellClient(home)) {
            shell.interact();
        }
    }
}
