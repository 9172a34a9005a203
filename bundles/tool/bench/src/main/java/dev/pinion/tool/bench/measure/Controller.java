package dev.pinion.tool.bench.measure;

import dev.pinion.console.client.CabinetState;
import dev.pinion.console.client.ShellClient;
import dev.pinion.core.home.Home;
import dev.pinion.core.installation.Installation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** {@code pinion run} on the benchmark's cabinet, as the service runs it. */
final class Controller implements AutoCloseable {
    final Subject subject;
    final Meter meter;
    final double bootMillis;
    final double readyMillis;
    private final String greeting;

    private final Home home;
    private final Path spareJar;
    private final Process process;
    private boolean edited;

    /** Starts one, and returns once it is ready. */
    Controller(Starter starter, Path directory, MeasuredSettings settings, boolean web)
            throws IOException, InterruptedException {
        home = new Home(directory);
        spareJar = home.plugins().resolve("spare.jar");
        subject = new Subject(directory);
        Files.writeString(home.cabinet(), settings.text(directory));
        ProcessBuilder run = starter.pinion(
                List.of("run", "--real-time", web ? "--http-port=0" : "--no-web", "--home", directory.toString()));
        long launched = System.nanoTime();
        process = run.redirectError(directory.resolve("log").toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        meter = new Meter(process);
        greeting = Objects.toString(process.inputReader().readLine(), "");
        if (greeting.isEmpty()) {
            throw new IOException("the controller did not start:\n" + log());
        }
        readyMillis = (System.nanoTime() - launched) / 1e6;
        bootMillis = (subject.reports.awaitChange().writtenNanos() - launched) / 1e6;
        await("input.gpio", CabinetState.State.ONLINE);
        await("output.chip0", CabinetState.State.ONLINE);
    }

    String log() throws IOException {
        return Files.readString(home.root().resolve("log"));
    }

    /** Runs a shell command that prints a number. */
    double gauge(String command) throws IOException {
        try (ShellClient shell = new ShellClient(home)) {
            return Double.parseDouble(shell.ask(command).strip());
        }
    }

    /** Puts a driver's jar in place and takes it out again. Returns the milliseconds until its part was online. */
    double swap() throws IOException, InterruptedException {
        Path copy = Files.copy(
                Path.of(System.getProperty(Installation.PROPERTY), "drivers", "pinion-output-share.jar"),
                home.root().resolve("copy"));
        long start = System.nanoTime();
        Files.move(copy, spareJar);
        await("output.spare", CabinetState.State.ONLINE);
        double millis = (System.nanoTime() - start) / 1e6;
        Files.delete(spareJar);
        await("output.spare", CabinetState.State.WAITING);
        return millis;
    }

    /** Changes one port's setting from the shell, to and fro. */
    void edit(int times) throws IOException, InterruptedException {
        try (ShellClient shell = new ShellClient(home)) {
            for (int i = 0; i < times; i++) {
                edited = !edited;
                if (shell.ask("config set port.p100 max_level " + (edited ? 200 : 201))
                        .isEmpty()) {
                    throw new IOException("an edit was refused:\n" + log());
                }
                // What follows an edit in other threads is done once for several that come at once.
                Thread.sleep(50);
            }
        }
    }

    /** Reads the web console's events until the controller ends, as an open page does. */
    void openConsole() throws IOException {
        URI events =
                URI.create(greeting.replaceFirst(".*(http://\\S+).*", "$1")).resolve("/api/events");
        InputStream stream = events.toURL().openConnection(Proxy.NO_PROXY).getInputStream();
        Thread.ofPlatform().daemon().start(new FutureTask<>(() -> stream.transferTo(OutputStream.nullOutputStream())));
    }

    /** A kill would count as a crash at the home's next start. */
    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
        process.destroyForcibly();
        subject.close();
    }

    void await(String part, CabinetState.State wanted) throws IOException, InterruptedException {
        try (ShellClient shell = new ShellClient(home)) {
            for (int i = 0; !shell.state().has(part, wanted); i++) {
                if (i == 6000) {
                    throw new IOException("the cabinet did not settle:\n" + shell.ask("status") + log());
                }
                Thread.sleep(10);
            }
        }
    }
}
