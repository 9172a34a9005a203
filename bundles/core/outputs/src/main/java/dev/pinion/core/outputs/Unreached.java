package dev.pinion.core.outputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import dev.pinion.lib.home.SafeFiles;
import dev.pinion.lib.home.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The parts that could not switch a load off. They are kept in a file, because that starves the watchdogs, and the
 * restart which follows does nothing for a chip that has lost its bus. It belongs to the loop.
 */
final class Unreached {
    private static final Logger LOG = LoggerFactory.getLogger(Unreached.class);

    private record Store(Path file, Lane lane) {}

    private final Scheduler scheduler;
    private final Set<String> started = new HashSet<>();
    private final Set<String> inherited = new HashSet<>();
    private Set<String> present = Set.of();
    private Optional<Store> store = Optional.empty();

    Unreached(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /**
     * Takes over what an earlier run has left in a file, and keeps that up on the lane returned. Call it off the loop.
     */
    Lane keepIn(Path file) {
        List<String> earlier = read(file);
        Lane lane = scheduler.lane("unreached");
        scheduler.loop().execute(() -> {
            store = Optional.of(new Store(file, lane));
            inherited.addAll(earlier);
            // Drivers are bound before their component is activated, so some may have started already.
            if (inherited.removeAll(started)) {
                store();
            }
        });
        return lane;
    }

    /** Takes the parts that are a danger now. */
    void setPresent(Set<String> parts) {
        if (!parts.equals(present)) {
            present = parts;
            store();
        }
    }

    /** Hears that a part has begun a run and written all its outputs. */
    void restarted(String part) {
        started.add(part);
        if (inherited.remove(part)) {
            store();
        }
    }

    /** Returns the parts that have been out of reach since before Pinion started. */
    Set<String> inherited() {
        return inherited;
    }

    private void store() {
        List<String> lines = Stream.concat(inherited.stream(), present.stream())
                .distinct()
                .sorted()
                .toList();
        store.ifPresent(to -> to.lane().execute(() -> write(to.file(), lines)));
    }

    private static List<String> read(Path path) {
        try {
            return Files.exists(path) ? Files.readAllLines(path) : List.of();
        } catch (IOException e) {
            LOG.warn("{} could not be read: {}", path, TextFiles.reason(e));
            return List.of();
        }
    }

    private static void write(Path path, List<String> lines) {
        try {
            if (lines.isEmpty()) {
                Files.deleteIfExists(path);
            } else {
                SafeFiles.replace(path, (String.join("\n", lines) + "\n").getBytes(UTF_8));
            }
        } catch (IOException e) {
            LOG.warn("{} could not be written: {}", path, TextFiles.reason(e));
        }
    }
}
