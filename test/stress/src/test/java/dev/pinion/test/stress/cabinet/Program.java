package dev.pinion.test.stress.cabinet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.api.board.Board;
import dev.pinion.api.sim.SimulatedHost;
import dev.pinion.console.client.ShellClient;
import dev.pinion.core.home.Home;
import dev.pinion.core.installation.Installation;
import dev.pinion.core.installation.Jar;
import dev.pinion.core.launch.Loader;
import dev.pinion.core.launch.Modes;
import dev.pinion.core.launch.WebAddress;
import dev.pinion.launcher.Frameworks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.service.condition.Condition;

/** Pinion in Felix, as the launcher starts it, and the ways in which people reach it. */
final class Program {
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    final Home home;
    final Installation installation;
    private final Wood wood;
    private AtomicBoolean alive = new AtomicBoolean();
    private Framework felix;
    private URI console;

    Program(Home home, Wood wood) throws IOException {
        this.home = home;
        this.wood = wood;
        this.installation = new Installation(Path.of(System.getProperty(Installation.PROPERTY)));
    }

    /** Repeats a question until the answer is yes, and tells whether it came in time. */
    static boolean await(Duration time, Callable<Boolean> question) throws Exception {
        for (long end = System.nanoTime() + time.toNanos(); System.nanoTime() < end; Thread.sleep(5)) {
            if (question.call()) {
                return true;
            }
        }
        return false;
    }

    void start() throws Exception {
        Map<String, String> properties = Map.of(
                Home.PROPERTY,
                home.root().toString(),
                Installation.PROPERTY,
                installation.root().toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                installation.launcherPackages(),
                "felix.cm.pm",
                Modes.NO_STORE,
                "org.apache.felix.http.enable",
                "false",
                "org.osgi.service.http.port",
                "0",
                // The bundles share the API with this test, so that the hardware can outlast them.
                Constants.FRAMEWORK_BOOTDELEGATION,
                "dev.pinion.api.*,com.pi4j,com.pi4j.*",
                Constants.FRAMEWORK_BUNDLE_PARENT,
                Constants.FRAMEWORK_BUNDLE_PARENT_APP);
        felix = Frameworks.start(
                home.root().resolveSibling("cache"),
                properties,
                installation.feature("base").stream().map(Jar::path).toList());
        alive = new AtomicBoolean(true);
        felix.getBundleContext().registerService(Board.class, wood.forRun(alive::get), null);
        service(Loader.class).orElseThrow().start(List.of("core", "shell", "web"));
        felix.getBundleContext()
                .registerService(
                        Condition.class,
                        Condition.INSTANCE,
                        FrameworkUtil.asDictionary(Map.of(Condition.CONDITION_ID, "pinion.web")));
        console = URI.create(service(WebAddress.class).orElseThrow().await());
    }

    void stop() throws Exception {
        felix.stop();
        require(
                felix.waitForStop(2 * PATIENCE.toMillis()).getType() != FrameworkEvent.WAIT_TIMEDOUT,
                "it does not stop");
        alive.set(false);
    }

    /** Ends it as a kill does: neither the pins nor the files in state/ hear of it. */
    void kill() throws Exception {
        Map<Path, byte[]> before = new HashMap<>();
        for (Path file : stateFiles()) {
            before.put(file, Files.readAllBytes(file));
        }
        alive.set(false);
        stop();
        for (Path file : stateFiles()) {
            Files.delete(file);
        }
        for (Map.Entry<Path, byte[]> file : before.entrySet()) {
            Files.write(file.getKey(), file.getValue());
        }
    }

    /** Runs a command, once the shell is there, and returns what it printed; nothing if it was refused. */
    Optional<String> shell(String line) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        AtomicBoolean worked = new AtomicBoolean();
        require(
                await(PATIENCE, () -> {
                    out.reset();
                    try (ShellClient shell = new ShellClient(home)) {
                        worked.set(shell.execute(line, out, out));
                        return worked.get() || !out.toString(UTF_8).matches("(?is).*(not found|no command).*");
                    } catch (IOException _) {
                        return false;
                    }
                }),
                "the shell is gone");
        System.err.println("> " + line + ": " + out.toString(UTF_8).strip());
        return Optional.of(out.toString(UTF_8).strip()).filter(_ -> worked.get());
    }

    /** Sends a request, once the console is there, and tells whether it was granted. */
    boolean console(String method, String path, String json) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(console.resolve("api/" + path))
                .timeout(PATIENCE)
                .method(method, HttpRequest.BodyPublishers.ofString(json))
                .build();
        AtomicInteger status = new AtomicInteger();
        try (HttpClient client =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build()) {
            require(
                    await(PATIENCE, () -> {
                        try {
                            status.set(client.send(request, HttpResponse.BodyHandlers.discarding())
                                    .statusCode());
                            return status.get() == 200 || status.get() == 422;
                        } catch (IOException _) {
                            return false;
                        }
                    }),
                    "the web console is gone");
        }
        System.err.println("> " + method + " " + path + " " + json + ": " + status);
        return status.get() == 200;
    }

    /** Returns the PC's end of the cable, unless the transport is away. */
    Optional<SimulatedHost> pc() throws InvalidSyntaxException {
        return service(SimulatedHost.class);
    }

    Optional<Bundle> bundle(String symbolicName) {
        return Stream.of(felix.getBundleContext().getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst();
    }

    static void require(boolean condition, String breach) {
        if (!condition) {
            throw new AssertionError(breach);
        }
    }

    private <T> Optional<T> service(Class<T> type) throws InvalidSyntaxException {
        BundleContext context = felix.getBundleContext();
        return Optional.ofNullable(context.getAllServiceReferences(type.getName(), null))
                .map(offers -> type.cast(context.getService(offers[0])));
    }

    private List<Path> stateFiles() throws IOException {
        try (Stream<Path> files = Files.list(home.state())) {
            return files.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith("."))
                    .toList();
        }
    }
}
