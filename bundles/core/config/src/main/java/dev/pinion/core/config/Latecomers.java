package dev.pinion.core.config;

import dev.pinion.api.status.PartStatus;
import dev.pinion.core.installation.Installation;
import dev.pinion.core.installation.Jar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The consoles and tools, which at a start wait until the outputs are safe and the PC has its device. */
final class Latecomers {
    private static final Logger LOG = LoggerFactory.getLogger(Latecomers.class);

    private final List<Bundle> waiting = new ArrayList<>();
    private final Map<Bundle, PartStatus> failed = new ConcurrentHashMap<>();
    private Predicate<Jar> isLate = _ -> false;

    /** Begins to keep an installation's late bundles back, but for the parts that they bring along. */
    synchronized void keepBack(Installation installation) {
        Set<String> parts = Loadout.drivers(installation).values().stream()
                .map(Jar::symbolicName)
                .collect(Collectors.toSet());
        isLate = jar -> installation.isLate(jar.symbolicName())
                && !parts.contains(jar.symbolicName())
                && installation.find(jar.symbolicName()).equals(Optional.of(jar));
    }

    /** Tells whether a bundle is to be started by {@link #letIn}, and not now. */
    synchronized boolean take(Jar jar, Bundle bundle) {
        return bundle.getState() == Bundle.RESOLVED && isLate.test(jar) && waiting.add(bundle);
    }

    /** Starts those that are waiting, and keeps no more back. Callable from any thread. */
    void letIn() {
        List<Bundle> bundles;
        synchronized (this) {
            isLate = _ -> false;
            bundles = List.copyOf(waiting);
            waiting.clear();
        }
        for (Bundle bundle : bundles) {
            try {
                if (bundle.getState() != Bundle.UNINSTALLED) {
                    bundle.start();
                }
            } catch (BundleException | IllegalStateException e) {
                LOG.warn("{} did not start", bundle.getSymbolicName(), e);
                failed.put(
                        bundle,
                        PartStatus.failed(
                                "bundle." + bundle.getSymbolicName(),
                                "it did not start: "
                                        + Objects.requireNonNullElse(e.getCause(), e)
                                                .getMessage()));
            }
        }
    }

    /** Returns those that failed to start, and have not been started or removed since. Callable from any thread. */
    List<PartStatus> problems() {
        failed.keySet()
                .removeIf(bundle -> bundle.getState() == Bundle.ACTIVE || bundle.getState() == Bundle.UNINSTALLED);
        return List.copyOf(failed.values());
    }
}
