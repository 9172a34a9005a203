package dev.pinion.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.console.client.ShellClient;
import dev.pinion.core.home.Home;
import dev.pinion.core.home.HomeLock;
import dev.pinion.core.launch.HomeOwner;
import dev.pinion.core.launch.Loader;
import dev.pinion.core.launch.Modes;
import dev.pinion.core.launch.RecentLog;
import dev.pinion.core.launch.WebAddress;
import dev.pinion.libc.Scheduling;
import dev.pinion.libc.Systemd;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pinion run}. */
@Command(name = "run", description = "Starts the controller, with a prompt if this is a terminal.")
final class RunCommand implements Callable<Integer> {
    @Mixin
    HomeOption homeOption = new HomeOption();

    @Option(names = "--http-port", paramLabel = "N", description = "The web console's port; 0 takes a free one.")
    @Nullable
    Integer httpPort;

    @Option(names = "--no-web", description = "Leaves the web console out, which saves memory.")
    boolean noWeb;

    @Option(names = "--safe", description = "Leaves third parties' bundles out, as after three crashes at the start.")
    boolean safe;

    @Option(names = "--real-time", description = "Uses real-time priority and locked memory, where permitted.")
    boolean realTime;

    @Option(
            names = "--once",
            hidden = true,
            description = "Stops as soon as it is ready, to record what a start loads.")
    boolean once;

    /**
     * Reads the command line that starts a controller, unless that has anything unusual in it. The parser would take a
     * tenth of the start.
     */
    static Optional<RunCommand> readPlain(List<String> words) {
        RunCommand run = new RunCommand();
        Deque<String> left = new ArrayDeque<>(words);
        boolean plain = "run".equals(left.poll()) && words.stream().distinct().count() == words.size();
        while (plain && !left.isEmpty()) {
            switch (left.remove()) {
                case "--real-time" -> run.realTime = true;
                case "--no-web" -> run.noWeb = true;
                case "--home" -> {
                    plain = left.size() == 1 && left.element().startsWith("/");
                    run.homeOption.directory = plain ? Path.of(left.remove()) : null;
                }
                default -> plain = false;
            }
        }
        return plain ? Optional.of(run) : Optional.empty();
    }

    @Override
    public Integer call() throws Exception {
        if (httpPort != null && (httpPort < 0 || httpPort > 65535)) {
            throw new IllegalArgumentException("--http-port takes 0 to 65535, not " + httpPort);
        }
        Felix.prepare();
        RecentLog log = new RecentLog(System.err);
        System.setErr(new PrintStream(log, true, UTF_8));
        Home home = homeOption.home();
        Optional<HomeOwner> service =
                HomeOwner.otherThanRoot(home).filter(owner -> owner.name().equals(HomeOwner.SERVICE));
        if (service.isPresent()) {
            System.err.println(
                    "Running as the service's user, who gets a USB device only by sudo systemctl start pinion");
            service.get().become();
        }
        if (!Files.exists(home.cabinet(), LinkOption.NOFOLLOW_LINKS) || Files.isWritable(home.root())) {
            Files.createDirectories(home.plugins());
        }
        try (HomeLock lock = HomeLock.take(home)
                .orElseThrow(() -> new IllegalArgumentException("a controller is already running in " + home.root()))) {
            if (!Files.exists(home.cabinet(), LinkOption.NOFOLLOW_LINKS)) {
                Cabinets.install("demo", home);
                System.err.println("Wrote the simulated demo cabinet to " + home.cabinet());
            }
            Starts starts = new Starts(home.runtime().resolve("starts"));
            safe |= starts.begin();
            try {
                run(home, lock, starts, log);
            } catch (IllegalArgumentException e) {
                // A refused file is no crash.
                starts.clear();
                throw e;
            }
            starts.clear();
        }
        return 0;
    }

    private void run(Home home, HomeLock lock, Starts starts, RecentLog log) throws Exception {
        Map<String, String> more = new HashMap<>();
        Optional.ofNullable(httpPort).ifPresent(port -> more.put("org.osgi.service.http.port", port.toString()));
        if (realTime) {
            more.put(Modes.REAL_TIME, "true");
        }
        if (safe) {
            more.put(Modes.SAFE, "true");
            System.err.println("Starting in safe mode, without third parties' bundles");
        }
        try (StopSignal signal = new StopSignal(starts::clear);
                Felix felix = signal.guard(() -> Felix.forController(home, more))) {
            felix.offer(RecentLog.class, log);
            List<String> features = new ArrayList<>(List.of("core", "shell", "setup"));
            if (!noWeb) {
                features.add("web");
            }
            if (once) {
                // The start-up cache is made on a simulated cabinet, and is for a real one.
                features.add("linux");
            }
            signal.step(Executors.callable(() -> felix.service(Loader.class).start(features)));
            signal.step(Executors.callable(felix::startRest));
            if (realTime) {
                settleMemory();
            }
            String address = noWeb
                    ? ""
                    : signal.step(() -> {
                        felix.declare(Modes.WEB_WANTED);
                        return felix.service(WebAddress.class).await();
                    });
            lock.ready();
            System.out.println("Pinion is ready, in " + home.root() + (address.isEmpty() ? "" : ", at " + address));
            announce();
            starts.ready();
            serve(home, felix);
        }
    }

    /** The start's garbage goes first, so that it is neither locked in nor collected during a game. */
    private static void settleMemory() {
        System.gc();
        System.err.println("Locked memory is " + (Scheduling.lockMemory() ? "in use" : "not permitted"));
    }

    private static void announce() {
        String socket = System.getenv(Systemd.SOCKET);
        if (socket != null) {
            try (Systemd manager = new Systemd(socket, "READY=1")) {
                if (!manager.send()) {
                    System.err.println("systemd could not be reached at " + socket);
                }
            }
        }
    }

    private void serve(Home home, Felix felix) throws IOException, InterruptedException {
        if (once) {
            return;
        }
        if (!Terminals.isPresent()) {
            felix.await();
            return;
        }
        System.out.println("Try status, buttons, ports or help. Ctrl-D stops the controller.");
        try (ShellClient shell = new ShellClient(home)) {
            Terminals.prompt(shell);
        }
    }
}
