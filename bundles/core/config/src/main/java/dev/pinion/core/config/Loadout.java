package dev.pinion.core.config;

import dev.pinion.api.part.Declared;
import dev.pinion.api.part.Parts;
import dev.pinion.api.settings.SettingsException;
import dev.pinion.api.settings.Spelling;
import dev.pinion.core.config.schema.Catalogue;
import dev.pinion.core.config.schema.CheckedTable;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.Fault;
import dev.pinion.core.config.text.RawTable;
import dev.pinion.core.home.Home;
import dev.pinion.core.installation.Installation;
import dev.pinion.core.installation.Jar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Works out which jars a cabinet wants. */
final class Loadout {
    /** The features that the launcher's commands load by themselves, and that a cabinet has no use for. */
    private static final Set<String> INTERNAL = Set.of("base", "command", "doctor", "host", "replay", "setup", "tools");

    private static final Pattern NO_DRIVER = Pattern.compile("(compat|core|console|tool)-.*");

    private Loadout() {}

    /**
     * Returns the shipped jars that a document names, after those of some further features.
     *
     * @throws SettingsException if it names one that does not exist
     */
    static List<Jar> of(Document document, List<String> always, Installation installation) {
        List<Jar> jars = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        always.forEach(feature -> jars.addAll(installation.feature(feature)));
        document.tables().stream()
                .map(RawTable::kind)
                .distinct()
                .forEach(kind -> jars.addAll(installation.featureFor(kind)));
        Set<String> features = new TreeSet<>(installation.features().keySet());
        features.removeAll(INTERNAL);
        for (String name : document.names("features")) {
            if (features.contains(name)) {
                jars.addAll(installation.feature(name));
            } else {
                faults.add(document.top()
                        .fault("features", "there is no feature " + name + Spelling.hint(name, features)));
            }
        }
        Map<String, Jar> bundles = drivers(installation);
        for (String name : document.names("bundles")) {
            Jar jar = bundles.get(Document.bundleName(name));
            if (jar != null) {
                jars.add(jar);
            } else {
                faults.add(document.top()
                        .fault("bundles", "no bundle " + name + " is shipped" + Spelling.hint(name, bundles.keySet())));
            }
        }
        if (!faults.isEmpty()) {
            throw Fault.refusal(document.file(), faults);
        }
        return jars;
    }

    /** Returns the drivers that a document's {@code [sim.NAME]} tables name. */
    static Set<String> simulatedChips(Document document) {
        return document.tables().stream()
                .filter(table -> table.kind().equals("sim"))
                .flatMap(table -> Optional.ofNullable(table.entries().get("driver")).stream())
                .map(entry -> Document.plainName(entry.value().toString()))
                .collect(Collectors.toSet());
    }

    /** Returns the shipped bundles that hold a driver, by {@code KIND-NAME}. */
    static Map<String, Jar> drivers(Installation installation) {
        Map<String, Jar> drivers = new TreeMap<>(installation.shipped());
        drivers.keySet().removeIf(name -> NO_DRIVER.matcher(name).matches());
        return drivers;
    }

    /** Tells the builder how to get the bundle that a table's driver is in. */
    static String advice(CheckedTable table, Catalogue catalogue, Installation installation, Parts parts, Home home) {
        String driver = table.driver().orElse("");
        String name = parts.of(table).map(Declared::bundle).orElse("");
        Jar shipped = installation.shipped().get(name);
        if (shipped != null) {
            return "for its bundle: copy %s into %s, or add \"%s\" to bundles"
                    .formatted(shipped.path(), home.plugins(), name);
        }
        Set<String> known = new TreeSet<>(catalogue.driversOf(table.kind()));
        parts.all().stream()
                .filter(part -> part.kind().equals(table.kind()))
                .map(Declared::driver)
                .forEach(known::add);
        known.remove(driver);
        return "for a bundle with the driver %s in %s%s"
                .formatted(driver, home.plugins(), Spelling.hint(driver, known));
    }
}
