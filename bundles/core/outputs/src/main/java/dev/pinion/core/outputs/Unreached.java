package dev.pinion.core.outputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The parts that could not switch a load off. They are kept in a file, because neither a restart nor a new version of
 * this bundle does anything for a chip that has lost its bus. So are the working parts with coils, each with the
 * kernel's boot ID: if the program dies, any of them may have been left on. It belongs to the loop.
 */
final class Unreached {
    private static final String FILE = "unreached-outputs";

    private final Notebook notebook;
    private final String thisBoot;
    private final Set<String> started = new HashSet<>();
    private final Set<String> inherited = new TreeSet<>();
    private final Map<String, Set<String>> names = new HashMap<>();
    private Set<String> present = Set.of();
    private Set<String> withCoils = Set.of();
    private Predicate<String> hasTable = _ -> true;
    private boolean stopped;

    /** Takes over what an earlier run has left. Call it off the loop. */
    Unreached(Notebook notebook) {
        this.notebook = notebook;
        this.thisBoot = "\t" + bootId();
        notebook.read(FILE).stream()
                .map(line -> line.replace(thisBoot, ""))
                .filter(line -> !line.contains("\t"))
                .forEach(inherited::add);
    }

    /** Takes the parts that are a danger now. */
    void setPresent(Set<String> parts) {
        if (!parts.equals(present) && !stopped) {
            present = parts;
            store();
        }
    }

    void setWithCoils(Set<String> parts) {
        if (!parts.equals(withCoils) && !stopped) {
            withCoils = parts;
            store();
        }
    }

    /** Takes the names of the cabinet's tables. Removing a part's is how a builder says that it is gone for good. */
    void setTables(Set<String> tables) {
        hasTable = tables::contains;
    }

    /** Takes every name that a part's chip has had, as renaming a table does nothing for it. */
    void setNames(String part, Set<String> earlier) {
        names.put(part, earlier);
    }

    /** Hears that a part has begun a run and written all its outputs. */
    void restarted(String part) {
        started.add(part);
        inherited.removeAll(names.getOrDefault(part, Set.of(part)));
        store();
    }

    /** Takes the last word on which parts are a danger. */
    void stop(Set<String> parts) {
        stopped = true;
        present = parts;
        withCoils = Set.of();
        store();
    }

    /** Names a part that has been out of reach since before this run. */
    Optional<String> danger() {
        if (inherited.isEmpty()) {
            return Optional.empty();
        }
        return inherited.stream()
                .flatMap(lost -> Stream.concat(
                        Stream.of(lost),
                        names.entrySet().stream()
                                .filter(part -> part.getValue().contains(lost))
                                .map(Map.Entry::getKey)))
                .filter(hasTable)
                .findFirst()
                .map(part -> part + " had a load on before the restart, or may have had, and has not cleared it;"
                        + " mend it, or remove its table");
    }

    private void store() {
        Stream<String> working = withCoils.stream().filter(started::contains).map(part -> part + thisBoot);
        notebook.write(
                FILE,
                Stream.of(inherited.stream(), present.stream(), working)
                        .flatMap(lines -> lines)
                        .distinct()
                        .sorted()
                        .toList());
    }

    private static String bootId() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip();
        } catch (IOException _) {
            return "unknown";
        }
    }
}
