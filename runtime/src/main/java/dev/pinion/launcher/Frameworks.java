package dev.pinion.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Starts an OSGi framework, for Pinion or for the bare one that its start is compared with. */
public final class Frameworks {

    private Frameworks() {}

    /**
     * Starts one, and then some bundles in order.
     *
     * @param cache a directory that it may empty and use
     * @param more further framework properties
     */
    public static Framework start(Path cache, Map<String, String> more, List<Path> jars) throws BundleException {
        return start(cache, more, jars, "", _ -> true);
    }

    /**
     * Like the other, with a prefix to each location, and only some bundles started. Felix reads a jar in its place
     * after {@code reference:}.
     */
    static Framework start(
            Path cache, Map<String, String> more, List<Path> jars, String prefix, Predicate<Bundle> toStart)
            throws BundleException {
        Map<String, String> properties = new HashMap<>(more);
        properties.put(Constants.FRAMEWORK_STORAGE, cache.toString());
        properties.put(Constants.FRAMEWORK_STORAGE_CLEAN, Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT);

        // Starting threads for it takes longer than resolving.
        properties.put("felix.resolver.parallelism", "1");
        // The shell brings its own sessions.
        properties.put("gosh.args", "--nointeractive --noshutdown");
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(properties);
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            bundles.add(framework.getBundleContext().installBundle(prefix + jar.toUri()));
        }
        for (Bundle bundle : bundles) {
            if (toStart.test(bundle)) {
                bundle.start();
            }
        }
        return framework;
    }
}
