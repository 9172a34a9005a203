package dev.pinion.core.config.parts;

import dev.pinion.api.part.Declared;
import dev.pinion.api.part.Parts;
import dev.pinion.core.installation.Jar;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declarations of the shipped jars, and of the plug-ins that add to them or replace them. */
public final class PartIndex implements Parts {
    private final Map<String, Jar> shipped;
    private final Map<String, String> names = new HashMap<>();
    private List<Jar> plugins = List.of();
    private @Nullable List<Declared> ofShipped;
    private @Nullable List<Declared> parts;

    /** Takes the shipped jars by {@code KIND-NAME}. */
    public PartIndex(Map<String, Jar> shipped) {
        this.shipped = Map.copyOf(shipped);
        shipped.forEach((name, jar) -> names.put(jar.symbolicName(), name));
    }

    /** Takes the plug-ins that are in use now. */
    public synchronized void use(Collection<Jar> now) {
        if (!plugins.equals(List.copyOf(now))) {
            plugins = List.copyOf(now);
            parts = null;
        }
    }

    @Override
    public synchronized List<Declared> all() {
        if (parts == null) {
            if (ofShipped == null) {
                ofShipped = read(shipped.values());
            }
            Map<String, Declared> byDriver = new TreeMap<>();
            // A plug-in comes later, and so wins. One that replaces a shipped jar and declares nothing is an older
            // build of it, of which the shipped declarations still hold.
            Stream.concat(ofShipped.stream(), read(plugins).stream())
                    .forEach(part -> byDriver.put(part.kind() + "." + part.driver(), part));
            parts = List.copyOf(byDriver.values());
        }
        return parts;
    }

    /** Returns what a builder calls a bundle. */
    public String nameOf(String symbolicName) {
        return names.getOrDefault(symbolicName, symbolicName);
    }

    private List<Declared> read(Collection<Jar> jars) {
        return jars.stream()
                .flatMap(jar -> DeclaredPart.in(jar, nameOf(jar.symbolicName())).stream())
                .toList();
    }
}
