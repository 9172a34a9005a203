package dev.pinion.core.config;

import dev.pinion.api.status.PartStatus;
import dev.pinion.lib.home.Jar;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Installs, updates and removes bundles so that they match a set of jars. It leaves the launcher's bundles alone. */
final class Provisioner {
    private static final Logger LOG = LoggerFactory.getLogger(Provisioner.class);

    private record Loaded(Jar jar, Bundle bundle) {}

    private final BundleContext context;
    private final Set<String> launched;
    private final Map<String, Loaded> loaded = new LinkedHashMap<>();
    private final Set<String> toStart = new LinkedHashSet<>();
    private final Map<String, PartStatus> problems = new ConcurrentSkipListMap<>();

    Provisioner(BundleContext context) {
        this.context = context;
        this.launched =
                Stream.of(context.getBundles()).map(Bundle::getSymbolicName).collect(Collectors.toSet());
    }

    /** Loads shipped jars, and plug-ins in place of those of the same name. Others that are loaded stay. */
    void add(Collection<Jar> shipped, Collection<Jar> plugins) {
        Map<String, Jar> wanted = new LinkedHashMap<>();
        shipped.stream()
                .filter(jar -> !launched.contains(jar.symbolicName()))
                .forEach(jar -> wanted.put(jar.symbolicName(), jar));
        plugins.forEach(jar -> wanted.put(jar.symbolicName(), jar));
        problems.clear();
        List<Bundle> updated = new ArrayList<>();
        wanted.values().forEach(jar -> load(jar, updated));
        refresh(updated);
        // One that lacks a dependency stays on the list, and starts once that is dropped in too.
        toStart.removeIf(name -> !wanted.containsKey(name) || start(Objects.requireNonNull(loaded.get(name))));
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

    private void load(Jar jar, List<Bundle> updated) {
        String name = jar.symbolicName();
        Loaded old = loaded.get(name);
        boolean present = old != null && old.bundle().getState() != Bundle.UNINSTALLED;
        if (launched.contains(name)) {
            fail(jar, name + " loads the plug-ins, so a plug-in cannot replace it");
        } else if (old == null || !present || !old.jar().equals(jar)) {
            try (InputStream in = Files.newInputStream(jar.path())) {
                Bundle bundle = old != null && present ? old.bundle() : context.installBundle("pinion:" + name, in);
                if (present) {
                    // Stopped first, or the new version would start on the old one's wiring and again on refresh.
                    toStart.add(name);
                    bundle.stop();
                    bundle.update(in);
                    updated.add(bundle);
                }
                loaded.put(name, new Loaded(jar, bundle));
                toStart.add(name);
            } catch (IOException | BundleException e) {
                fail(jar, "it could not be loaded: " + e.getMessage());
            }
        }
    }

    private boolean start(Loaded one) {
        try {
            if (one.bundle().getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                one.bundle().start();
            }
            return true;
        } catch (BundleException e) {
            Matcher missing = Pattern.compile("\\(osgi\\.wiring\\.package=([\\w.]+)\\)(?:\\(version>=([\\d.]+)\\))?")
                    .matcher(String.valueOf(e.getMessage()));
            fail(
                    one.jar(),
                    missing.find()
                            ? "it needs the package %s%s, which no bundle here provides"
                                    .formatted(missing.group(1), missing.group(2) == null ? "" : " " + missing.group(2))
                            : "it did not start: "
                                    + Objects.requireNonNullElse(e.getCause(), e)
                                            .getMessage());
            return false;
        }
    }

    private void fail(Jar jar, String reason) {
        PartStatus status = PartStatus.failed(PluginFolder.partOf(jar.path()), reason);
        problems.put(status.part(), status);
        LOG.warn("{}: {}", status.part(), reason);
    }

    /** Lets go of old versions' classes, and rewires whatever used them. */
    private void refresh(List<Bundle> bundles) {
        if (!bundles.isEmpty()) {
            CompletableFuture<FrameworkEvent> done = new CompletableFuture<>();
            context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                    .adapt(FrameworkWiring.class)
                    .refreshBundles(bundles, done::complete);
            done.orTimeout(1, TimeUnit.MINUTES).join();
        }
    }
}
