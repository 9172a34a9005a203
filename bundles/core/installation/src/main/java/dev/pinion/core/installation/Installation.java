package dev.pinion.core.installation;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shipped files: {@code drivers/} and {@code bundles/} hold jars, and {@code features/} names sets of them. */
public final class Installation {
    /** The framework property that names its directory. */
    public static final String PROPERTY = "pinion.installation";

    private static final Pattern SHIPPED = Pattern.compile("pinion-(\\w+-\\w+)\\.jar");

    private static final Pattern SHARED = Pattern.compile("(pinion-(?!launcher)|jline-).*");

    /** Logging stays on the class path: as a bundle, SLF4J would need a ServiceLoader mediator. */
    private static final String LOGGING_PACKAGES =
            "org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=2.0.20, org.slf4j;version=1.7.36";

    private static @Nullable Installation last;

    private final Path root;
    private final Map<String, Jar> bySymbolicName = new HashMap<>();
    private final Map<String, Jar> byPackage = new HashMap<>();
    private final Map<String, List<Jar>> byKind = new HashMap<>();
    private final Map<Path, Set<String>> imports = new ConcurrentHashMap<>();
    private final Set<String> late = new HashSet<>();
    private final Map<String, Jar> shipped = new TreeMap<>();
    private final Map<String, List<Jar>> features = new TreeMap<>();

    /** Returns the installation in a directory, which a process reads only once. */
    public static synchronized Installation at(Path root) throws IOException {
        if (last == null || !last.root.equals(root)) {
            last = new Installation(root);
        }
        return last;
    }

    /** Reads the whole installation. */
    public Installation(Path root) throws IOException {
        this.root = root;
        for (Path path : Jar.in(root.resolve("bundles"))) {
            Jar jar = Jar.read(path);
            bySymbolicName.put(jar.symbolicName(), jar);
            jar.packagesIn("Export-Package").forEach(name -> byPackage.put(name, jar));
        }
        for (Path path : Jar.in(root.resolve("drivers"))) {
            Jar jar = Jar.read(path);
            bySymbolicName.put(jar.symbolicName(), jar);
            Matcher name = SHIPPED.matcher(path.getFileName().toString());
            if (name.matches()) {
                shipped.put(name.group(1), jar);
            }
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(root.resolve("features"), "*.bndrun")) {
            for (Path file : files) {
                Properties instructions = new Properties();
                instructions.load(new StringReader(Files.readString(file)));
                List<Jar> jars = runBundles(file, instructions);
                if (Boolean.parseBoolean(instructions.getProperty("pinion.late"))) {
                    jars.forEach(jar -> late.add(jar.symbolicName()));
                }
                features.put(file.getFileName().toString().replace(".bndrun", ""), jars);
                Pattern.compile("\\w+")
                        .matcher(instructions.getProperty("pinion.tables", ""))
                        .results()
                        .forEach(kind -> byKind.put(kind.group(), jars));
            }
        }
    }

    public Path root() {
        return root;
    }

    /** Returns Pinion's own bundles, by names such as {@code plunger-vcnl4010}. */
    public Map<String, Jar> shipped() {
        return Collections.unmodifiableMap(shipped);
    }

    /** Finds the shipped jar with a symbolic name. */
    public Optional<Jar> find(String symbolicName) {
        return Optional.ofNullable(bySymbolicName.get(symbolicName));
    }

    /** Tells whether a jar is a copy of one of the installation's. */
    public boolean isShipped(Jar jar) {
        Jar ours = bySymbolicName.get(jar.symbolicName());
        return ours != null && ours.hasSameBytesAs(jar);
    }

    /**
     * Returns the libraries in {@code bundles/} whose packages some jars import, and those that they import in turn.
     */
    public List<Jar> librariesOf(Collection<Jar> jars) {
        Map<String, Jar> libraries = new LinkedHashMap<>();
        Deque<Jar> unread = new ArrayDeque<>(jars);
        while (!unread.isEmpty()) {
            for (String name : importsOf(unread.remove())) {
                Optional.ofNullable(byPackage.get(name))
                        .filter(jar -> libraries.put(jar.symbolicName(), jar) == null)
                        .ifPresent(unread::add);
            }
        }
        return List.copyOf(libraries.values());
    }

    /**
     * Returns the packages that bundles share with the launcher, as the framework is to export them from {@code lib/}.
     */
    public String launcherPackages() throws IOException {
        List<String> exports = new ArrayList<>(List.of(LOGGING_PACKAGES));
        for (Path path : Jar.in(root.resolve("lib"))) {
            if (SHARED.matcher(path.getFileName().toString()).matches()) {
                Jar jar = Jar.read(path);
                if (!bySymbolicName.containsKey(jar.symbolicName())) {
                    exports.add(jar.headers().getValue("Export-Package"));
                }
            }
        }
        return String.join(",", exports);
    }

    /** Tells whether a bundle is in a feature with {@code pinion.late}, which the PC need not wait for. */
    public boolean isLate(String symbolicName) {
        return late.contains(symbolicName);
    }

    /** Returns each feature's bundles, as the resolver listed them. */
    public Map<String, List<Jar>> features() {
        return Collections.unmodifiableMap(features);
    }

    /** Returns the bundles of a feature that must exist. */
    public List<Jar> feature(String name) {
        return Objects.requireNonNull(features.get(name), () -> root + " has no feature " + name);
    }

    /**
     * Returns the bundles that a kind of table asks for by being there: those of a feature with it in {@code
     * pinion.tables}.
     */
    public List<Jar> featureFor(String kind) {
        return byKind.getOrDefault(kind, List.of());
    }

    private Set<String> importsOf(Jar jar) {
        Function<Path, Set<String>> read = _ -> new TreeSet<>(jar.packagesIn("Import-Package"));
        return jar.equals(bySymbolicName.get(jar.symbolicName()))
                ? imports.computeIfAbsent(jar.path(), read)
                : read.apply(jar.path());
    }

    private List<Jar> runBundles(Path bndrun, Properties instructions) throws IOException {
        List<Jar> jars = new ArrayList<>();
        Matcher names = Pattern.compile("([\\w.-]+);version=").matcher(instructions.getProperty("-runbundles", ""));
        while (names.find()) {
            Jar jar = bySymbolicName.get(names.group(1));
            if (jar == null) {
                throw new IOException(bndrun + " needs the bundle " + names.group(1) + ", which is missing");
            }
            jars.add(jar);
        }
        return jars;
    }
}
