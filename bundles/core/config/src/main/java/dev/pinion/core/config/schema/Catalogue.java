package dev.pinion.core.config.schema;

import dev.pinion.api.status.Form;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The schemas of a set of bundles. */
public final class Catalogue {
    private static final Logger LOG = LoggerFactory.getLogger(Catalogue.class);

    /** The kinds of table that name a driver, even while no such driver is installed. */
    private static final Set<String> DRIVER_KINDS = Set.of(
            "board", "input", "output", "plunger", "nudge", "frames", "strip", "effect", "usb", "transport", "sim");

    /** The kinds of which a cabinet has one, though no schema of the core's says so. */
    private static final Set<String> SINGLE_KINDS = Set.of("board", "transport");

    /** A bundle as it was at one time, and what it describes. */
    private record Shelf(Bundle bundle, long modified, List<Schema> schemas) {}

    private final List<Shelf> shelves;
    private final Map<String, Schema> byPid = new LinkedHashMap<>();

    private final Map<String, List<Schema>> byKind;
    private final Set<String> kinds;
    private volatile @Nullable List<Form> forms;

    /** Creates one of no bundles. */
    public Catalogue() {
        this(List.of());
    }

    private Catalogue(List<Shelf> shelves) {
        this.shelves = shelves;
        // A simulated chip is in its jar, and in the bundle that runs it.
        shelves.stream()
                .flatMap(shelf -> shelf.schemas().stream())
                .forEach(schema -> byPid.merge(
                        schema.pid(),
                        schema,
                        (first, next) -> next.bundle().equals(first.bundle() + ".sim") ? next : first));
        byKind = schemas().stream().collect(Collectors.groupingBy(Schema::kind));
        kinds = new TreeSet<>(DRIVER_KINDS);
        kinds.addAll(byKind.keySet());
    }

    /** Tells whether it is of just these bundles, as they are now. */
    public boolean isOf(List<Bundle> bundles) {
        return bundles.size() == shelves.size()
                && IntStream.range(0, bundles.size()).allMatch(i -> holds(shelves.get(i), bundles.get(i)));
    }

    /** Returns that of some bundles, and reads only those that this does not have. */
    public Catalogue of(List<Bundle> bundles) {
        return isOf(bundles)
                ? this
                : new Catalogue(bundles.stream()
                        .map(bundle -> shelves.stream()
                                .filter(shelf -> holds(shelf, bundle))
                                .findFirst()
                                .orElseGet(() -> read(bundle)))
                        .toList());
    }

    /** Describes each table that these schemas allow, with the core's keys before the driver's. */
    public List<Form> forms() {
        List<Form> known = forms;
        if (known == null) {
            known = describe();
            forms = known;
        }
        return known;
    }

    /** Tells whether another has the very same schemas for a kind of table. */
    boolean describesAlike(String kind, Catalogue other) {
        return schemasOf(kind).equals(other.schemasOf(kind));
    }

    private List<Schema> schemasOf(String kind) {
        return byKind.getOrDefault(kind, List.of());
    }

    Collection<Schema> schemas() {
        return byPid.values();
    }

    private static boolean holds(Shelf shelf, Bundle bundle) {
        return shelf.bundle().equals(bundle) && shelf.modified() == bundle.getLastModified();
    }

    private static Shelf read(Bundle bundle) {
        long modified = bundle.getLastModified();
        List<Schema> schemas = new ArrayList<>();
        Enumeration<URL> documents = bundle.findEntries("OSGI-INF/metatype", "*.xml", false);
        while (documents != null && documents.hasMoreElements()) {
            URL document = documents.nextElement();
            try (InputStream in = document.openStream()) {
                schemas.addAll(Schema.read(bundle.getSymbolicName(), in));
            } catch (IOException | IllegalArgumentException e) {
                LOG.warn("{} has a faulty {}: {}", bundle.getSymbolicName(), document.getPath(), e.toString());
            }
        }
        return new Shelf(bundle, modified, schemas);
    }

    private List<Form> describe() {
        return schemas().stream()
                .filter(schema -> schema.driver().isPresent() || !needsDriver(schema.kind()))
                .sorted(Comparator.comparing(Schema::pid))
                .map(schema -> new Form(
                        schema.kind(),
                        schema.driver(),
                        isSingle(schema.kind()),
                        schema.description(),
                        Stream.concat(find(Schema.PREFIX + schema.kind()).stream(), Stream.of(schema))
                                .distinct()
                                .flatMap(share -> share.settings().stream())
                                .filter(Setting::isShown)
                                .map(Setting::field)
                                .toList()))
                .toList();
    }

    Optional<Schema> find(String pid) {
        return Optional.ofNullable(byPid.get(pid));
    }

    Set<String> kinds() {
        return kinds;
    }

    boolean needsDriver(String kind) {
        return DRIVER_KINDS.contains(kind)
                || schemasOf(kind).stream().anyMatch(schema -> schema.driver().isPresent());
    }

    boolean isSingle(String kind) {
        return SINGLE_KINDS.contains(kind)
                || find(Schema.PREFIX + kind)
                        .filter(schema -> !schema.factory())
                        .isPresent();
    }

    /** Returns the names of the drivers that a kind of table can name. */
    public List<String> driversOf(String kind) {
        return schemasOf(kind).stream()
                .flatMap(schema -> schema.driver().stream())
                .sorted()
                .toList();
    }
}
