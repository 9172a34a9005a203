package dev.pinion.launcher;

import dev.pinion.core.files.Scratch;
import dev.pinion.core.home.Home;
import dev.pinion.core.installation.Installation;
import dev.pinion.core.installation.Jar;
import dev.pinion.core.launch.Loader;
import dev.pinion.core.launch.Modes;
import dev.pinion.core.launch.Subcommands;
import dev.pinion.libc.Scheduling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.service.condition.Condition;
import picocli.CommandLine;

/** A running framework with the bundles that load all others. */
final class Felix implements AutoCloseable {
    private static final long STOP_MILLIS = 30_000;
    private static final String LOG_SERVICE = "org.apache.felix.log";

    private final Framework framework;

    /**
     * Starts a framework.
     *
     * @param cache a directory that Felix may empty and use
     * @param features the features to start, in order
     * @param more further framework properties
     */
    Felix(Home home, Path cache, List<String> features, Map<String, String> more) throws IOException {
        this(home, cache, features, more, "", _ -> true);
    }

    private Felix(
            Home home,
            Path cache,
            List<String> features,
            Map<String, String> more,
            String prefix,
            Predicate<Bundle> atOnce)
            throws IOException {
        Installation installation = Installation.at(Path.of(System.getProperty(Installation.PROPERTY)));
        Map<String, String> properties = new HashMap<>(more);
        properties.put(Home.PROPERTY, home.root().toString());
        properties.put(Installation.PROPERTY, installation.root().toString());
        properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, installation.launcherPackages());
        properties.put("felix.cm.pm", Modes.NO_STORE);
        // The HTTP service would otherwise listen on every address, before the web console has told it where to.
        properties.putIfAbsent("org.apache.felix.http.enable", "false");
        List<Path> jars = features.stream()
                .flatMap(name -> installation.feature(name).stream())
                .distinct()
                .map(Jar::path)
                .toList();
        try {
            framework = Frameworks.start(cache, properties, jars, prefix, atOnce);
        } catch (BundleException e) {
            throw new IllegalStateException("the framework could not be started", e);
        }
    }

    /**
     * Starts a framework with one feature and nothing that loads plug-ins. Its cache is gone before this returns, since
     * neither a process that gives up root nor one that is ended by Ctrl-C could delete that later.
     */
    static Felix forTool(Home home, String feature) throws IOException {
        try (Scratch cache = Scratch.create()) {
            return new Felix(home, cache.directory(), List.of("command", feature), Map.of(), "reference:", _ -> true);
        }
    }

    /** Has what a start needs first made ready on another processor. A failure will recur where it can be reported. */
    static void prepare() {
        Thread.ofPlatform()
                .daemon()
                .start(new FutureTask<>(() -> Installation.at(Path.of(System.getProperty(Installation.PROPERTY)))));
        Thread.ofPlatform().daemon().start(new FutureTask<>(Scheduling::currentThread));
    }

    /**
     * Starts a controller's framework. The log service would take a sixth of the start, so it waits for {@link
     * #startRest} unless a plug-in may want it. Until then, errors go straight to the log.
     */
    static Felix forController(Home home, Map<String, String> more) throws IOException {
        boolean plugins = Objects.requireNonNullElse(home.plugins().toFile().list(), new String[0]).length > 0;
        return new Felix(
                home,
                home.runtime().resolve("cache"),
                List.of("base"),
                more,
                "",
                bundle -> plugins || !LOG_SERVICE.equals(bundle.getSymbolicName()));
    }

    /** Starts what {@link #forController} has left out, and loads what a game will need. */
    void startRest() {
        try {
            for (Bundle bundle : framework.getBundleContext().getBundles()) {
                if (LOG_SERVICE.equals(bundle.getSymbolicName())) {
                    bundle.start();
                }
                Preload.classesOf(bundle);
            }
        } catch (BundleException e) {
            throw new IllegalStateException("the log service could not be started", e);
        }
    }

    /** Starts a framework with some features, every shipped driver and a home's plug-ins. It writes nothing there. */
    static Felix forFiles(Home home, Path scratch, List<String> features) throws IOException {
        Felix felix = new Felix(
                new Home(scratch),
                scratch.resolve("cache"),
                List.of("base", "command"),
                Map.of(Home.SOURCE_PROPERTY, home.root().toString()));
        try {
            felix.service(Loader.class).load(features);
            return felix;
        } catch (RuntimeException e) {
            felix.close();
            throw e;
        }
    }

    /** Has a bundle carry out a command on the streams of the command line, and returns the exit status. */
    int run(CommandLine line, String name, List<String> arguments) {
        Subcommands.Exit exit = service(Subcommands.class).run(name, arguments, line.getOut(), Felix::note);
        if (exit.status() == Subcommands.Exit.WRONG_USAGE) {
            throw new CommandLine.ParameterException(line, exit.complaint());
        }
        if (!exit.complaint().isEmpty()) {
            line.getErr().println(exit.complaint());
        }
        return exit.status();
    }

    /** Returns one of the services that bundles offer to the launcher. */
    <T> T service(Class<T> type) {
        BundleContext context = framework.getBundleContext();
        try {
            // Not only those whose every type the class path agrees on: a test may have its own copy of the API.
            ServiceReference<?>[] offers = context.getAllServiceReferences(type.getName(), null);
            return Optional.ofNullable(offers)
                    .map(all -> type.cast(context.getService(all[0])))
                    .orElseThrow(() -> new IllegalArgumentException(
                            "no bundle offers the service " + type.getSimpleName() + "; the log above says why"));
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    /** Has a bundle carry out a command, and returns its output. */
    String command(String name, List<String> arguments) {
        return service(Subcommands.class).output(name, arguments, Felix::note);
    }

    private static void note(String text) {
        System.err.println("note: " + text.replaceAll("\\p{Cc}", " "));
    }

    /** Declares a condition met, for as long as the framework runs. */
    void declare(String condition) {
        framework
                .getBundleContext()
                .registerService(
                        Condition.class,
                        Condition.INSTANCE,
                        FrameworkUtil.asDictionary(Map.of(Condition.CONDITION_ID, condition)));
    }

    /** Offers a service to the bundles. */
    <T> void offer(Class<T> type, T service) {
        framework.getBundleContext().registerService(type, service, null);
    }

    /** Waits until something else stops the framework. */
    void await() throws InterruptedException {
        framework.waitForStop(0);
    }

    /** Stops every bundle, which switches every output off. */
    @Override
    public void close() {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        } catch (BundleException e) {
            throw new IllegalStateException("the framework could not be stopped", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
