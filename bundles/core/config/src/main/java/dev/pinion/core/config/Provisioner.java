package dev.pinion.core.config;

import dev.pinion.api.status.PartStatus;
import dev.pinion.core.installation.Jar;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Installs, updates and removes bundles so that they match a set of jars. It leaves the launcher's bundles alone. */
final class Provisioner {
    private static final Logger LOG = LoggerFactory.getLogger(Provisioner.class);

    private record Loaded(Jar jar, Bundle bundle) {}

    private final BundleContext context;
    private final FrameworkWiring framework;
    private final Latecomers latecomers;
    private final Set<String> launched;
    private final Map<String, Loaded> loaded = new LinkedHashMap<>();
    private final Map<Jar, String> unstartable = new HashMap<>();
    private final Set<String> toStart = new LinkedHashSet<>();
    private final Map<String, PartStatus> problems = new ConcurrentSkipListMap<>();

    Provisioner(BundleContext context, Latecomers latecomers) {
        this.latecomers = latecomers;
        this.context = context;
        this.framework = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        this.launched =
                Stream.of(context.getBundles()).map(Bundle::getSymbolicName).collect(Collectors.toSet());
    }

    /**
     * Loads jars that are known to work, of which the last with each name counts, and plug-ins in their place if those
     * can run. Other bundles stay.
     */
    void add(Collection<Jar> proven, Collection<Jar> plugins) {
        Map<String, Jar> wanted = new LinkedHashMap<>();
        proven.stream()
                .filter(jar -> !launched.contains(jar.symbolicName()))
                .forEach(jar -> wanted.put(jar.symbolicName(), jar));
        Map<String, Jar> standIns = Map.copyOf(wanted);
        problems.clear();
        unstartable.keySet().retainAll(plugins);
        Set<String> replaced = plugins.stream().map(Jar::symbolicName).collect(Collectors.toSet());
        List<Bundle> updated = new ArrayList<>();
        wanted.values().stream()
                .filter(jar -> !replaced.contains(jar.symbolicName()) || !isPresent(jar))
                .forEach(jar -> load(jar, updated));
        // New ones come first, since a replacement may need one of them.
        plugins.stream().sorted(Comparator.comparing(this::isPresent)).forEach(jar -> {
            wanted.put(jar.symbolicName(), jar);
            objection(jar).ifPresentOrElse(reason -> fail(jar, reason), () -> load(jar, updated));
        });
        refresh(updated);
        // Together, which takes less time than one by one.
        if (!toStart.isEmpty()) {
            framework.resolveBundles(toStart.stream()
                    .flatMap(name -> Stream.ofNullable(loaded.get(name)))
                    .map(Loaded::bundle)
                    .toList());
        }
        // One that lacks a dependency stays on the list, and starts once that is dropped in too.
        toStart.removeIf(name -> !wanted.containsKey(name) || start(Objects.requireNonNull(loaded.get(name))));
        for (Jar jar : plugins) {
            Optional.ofNullable(standIns.get(jar.symbolicName()))
                    .ifPresent(standIn -> replaceIfUnstartable(jar, standIn));
        }
    }

    /**
     * Returns the version of each of some bundles that is running, which is not a plug-in's own if that was refused.
     */
    List<Jar> running(Collection<Jar> jars) {
        return jars.stream()
                .flatMap(jar -> Optional.ofNullable(loaded.get(jar.symbolicName())).stream())
                .filter(one -> one.bundle().getState() > Bundle.INSTALLED
                        && !toStart.contains(one.jar().symbolicName()))
                .map(Loaded::jar)
                .toList();
    }

    /** Returns the end of a reason for which a jar is not used. */
    static String inItsPlace(Jar running) {
        return "; the version before it, %s, keeps running".formatted(running.version());
    }

    /** Removes the bundles that are in neither set. */
    void retain(Collection<Jar> shipped, Collection<Jar> plugins) {
        Set<String> wanted = Stream.concat(shipped.stream(), plugins.stream())
                .map(Jar::symbolicName)
                .collect(Collectors.toSet());
        List<Bundle> removed = new ArrayList<>();
        for (Loaded old : List.copyOf(loaded.values()).reversed()) {
            if (!wanted.contains(old.jar().symbolicName())) {
                loaded.remove(old.jar().symbolicName());
                toStart.remove(old.jar().symbolicName());
                try {
                    old.bundle().uninstall();
                    removed.add(old.bundle());
                } catch (BundleException | IllegalStateException e) {
                    LOG.warn("{} could not be removed: {}", old.jar().symbolicName(), e.getMessage());
                }
            }
        }
        refresh(removed);
    }

    List<PartStatus> problems() {
        return List.copyOf(problems.values());
    }

    /** No trial shows that an activator will throw, so such a jar has replaced the working one by now. */
    private void replaceIfUnstartable(Jar jar, Jar standIn) {
        Loaded now = loaded.get(jar.symbolicName());
        PartStatus problem = problems.get(PluginFolder.partOf(jar.path()));
        if (now != null
                && problem != null
                && now.jar().equals(jar)
                && now.bundle().getState() == Bundle.RESOLVED) {
            unstartable.put(jar, problem.reason() + inItsPlace(standIn));
            fail(jar, problem.reason() + inItsPlace(standIn));
            List<Bundle> updated = new ArrayList<>();
            load(standIn, updated);
            refresh(updated);
            toStart.removeIf(
                    name -> name.equals(jar.symbolicName()) && start(Objects.requireNonNull(loaded.get(name))));
        }
    }

    private boolean isPresent(Jar jar) {
        Loaded old = loaded.get(jar.symbolicName());
        return old != null && old.bundle().getState() != Bundle.UNINSTALLED;
    }

    /** A replacement is first resolved beside the version in use, which is not disturbed if that fails. */
    private Optional<String> objection(Jar jar) {
        if (launched.contains(jar.symbolicName())) {
            return Optional.of(jar.symbolicName() + " loads the plug-ins, so a plug-in cannot replace it");
        }
        if (unstartable.containsKey(jar)) {
            return Optional.of(unstartable.get(jar));
        }
        Loaded old = loaded.get(jar.symbolicName());
        if (old == null
                || old.jar().equals(jar)
                || !isPresent(jar)
                || !framework.resolveBundles(List.of(old.bundle()))) {
            return Optional.empty();
        }
        CollisionHook allowTwins = (_, _, collisions) -> collisions.clear();
        ServiceRegistration<CollisionHook> hook = context.registerService(CollisionHook.class, allowTwins, null);
        try (InputStream in = Files.newInputStream(jar.path())) {
            Bundle trial = context.installBundle("pinion-trial:" + jar.symbolicName(), in);
            boolean singleton = String.valueOf(jar.headers().getValue(Constants.BUNDLE_SYMBOLICNAME))
                    .contains("singleton");
            Optional<String> unmet =
                    singleton ? Shortfall.missing(trial, framework) : Shortfall.unmet(trial, framework);
            trial.uninstall();
            refresh(List.of(trial));
            return unmet.map(reason -> reason + inItsPlace(old.jar()));
        } catch (IOException | BundleException e) {
            return Optional.of("it could not be loaded: " + e.getMessage());
        } finally {
            hook.unregister();
        }
    }

    private void load(Jar jar, List<Bundle> updated) {
        String name = jar.symbolicName();
        Loaded old = isPresent(jar) ? loaded.get(name) : null;
        if (old != null && old.jar().equals(jar)) {
            return;
        }
        try (InputStream in = Files.newInputStream(jar.path())) {
            Bundle bundle = old != null ? old.bundle() : context.installBundle("pinion:" + name, in);
            if (old != null) {
                // Stopped first, or the new version would start on the old one's wiring and again on refresh.
                toStart.add(name);
                bundle.stop();
                bundle.update(in);
                updated.add(bundle);
                LOG.info("{} goes from {} to {}", name, old.jar().version(), jar.version());
            }
            loaded.put(name, new Loaded(jar, bundle));
            toStart.add(name);
        } catch (IOException | BundleException e) {
            fail(jar, "it could not be loaded: " + e.getMessage());
        }
    }

    private boolean start(Loaded one) {
        try {
            if (one.jar().headers().getValue(Constants.FRAGMENT_HOST) == null
                    && !latecomers.take(one.jar(), one.bundle())) {
                one.bundle().start();
            }
            return true;
        } catch (BundleException e) {
            String thrown = "it did not start: "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage();
            fail(one.jar(), Shortfall.unmet(one.bundle(), framework).orElse(thrown));
            return false;
        }
    }

    private void fail(Jar jar, String reason) {
        PartStatus status = PartStatus.failed(PluginFolder.partOf(jar.path()), reason);
        problems.put(status.part(), status);
        LOG.warn("{}: {}", status.part(), reason);
    }

    /** Lets go of old versions' classes, and rewires whatever used them. */
    void refresh(List<Bundle> bundles) {
        if (!bundles.isEmpty()) {
            CompletableFuture<FrameworkEvent> done = new CompletableFuture<>();
            framework.refreshBundles(bundles, done::complete);
            done.orTimeout(1, TimeUnit.MINUTES).join();
        }
    }
}
