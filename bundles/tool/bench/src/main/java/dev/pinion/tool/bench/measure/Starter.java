package dev.pinion.tool.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.core.installation.Installation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts programs as the package does: by its script, each with a start-up cache that was made for it. */
record Starter(Path script, Path cache) {
    /** Makes the controller's cache, as installing the package does. */
    static Starter prepare(Path script, Path scratch) throws IOException, InterruptedException {
        Starter starter = new Starter(script, scratch.resolve("controller.aot"));
        starter.warmUp(List.of());
        return starter;
    }

    ProcessBuilder pinion(List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(script.toString()), arguments.stream()).toList());
        builder.environment().put("PINION_START_CACHE", cache.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    /** Returns one for {@link #timeBareFelix}. */
    Starter forBareFelix() throws IOException, InterruptedException {
        Starter starter = new Starter(script, cache.resolveSibling("bare.aot"));
        starter.warmUp(bareFelix());
        return starter;
    }

    /** Returns the milliseconds that Felix takes to start the bundles of others that a cabinet loads. */
    double timeBareFelix() throws IOException, InterruptedException {
        ProcessBuilder bare = pinion(bareFelix()).redirectError(ProcessBuilder.Redirect.INHERIT);
        long launched = System.nanoTime();
        Process process = bare.start();
        if (process.inputReader().readLine() == null) {
            throw new IOException("a bare Felix did not start");
        }
        double millis = (System.nanoTime() - launched) / 1e6;
        process.waitFor();
        return millis;
    }

    private List<String> bareFelix() throws IOException {
        Installation installation = Installation.at(Path.of(System.getProperty(Installation.PROPERTY)));
        Stream<String> jars = Stream.of("base", "core", "shell")
                .flatMap(feature -> installation.feature(feature).stream())
                .filter(jar -> !jar.symbolicName().startsWith("dev.pinion"))
                .distinct()
                .map(jar -> jar.path().toString());
        return Stream.concat(
                        Stream.of("bare-felix", cache.resolveSibling("bare").toString()), jars)
                .toList();
    }

    private void warmUp(List<String> program) throws IOException, InterruptedException {
        Process process = pinion(
                        Stream.concat(Stream.of("warm-up"), program.stream()).toList())
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("no start-up cache could be made:\n" + log);
        }
    }
}
