package dev.pinion.core.config;

import dev.pinion.api.settings.SettingsException;
import dev.pinion.api.status.PartStatus;
import dev.pinion.core.config.edits.Truncation;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.home.Home;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the edits of {@code cabinet.toml}, and knows how the last one fared. Use it under the cabinet's lock. */
final class FileFollower {
    private static final Logger LOG = LoggerFactory.getLogger(FileFollower.class);

    private final Home home;
    private final CabinetFile file;
    private final Arrival arrival;
    private final Consumer<Document> adopt;
    private Optional<String> seenText = Optional.empty();

    /** A text that is in force, but is not yet the last good one, as more of it may be coming. */
    private Optional<String> onTrial = Optional.empty();

    private volatile String refusal = "";
    private volatile boolean arriving;

    /** Creates one. {@code adopt} puts a file into force, or throws a {@link SettingsException}. */
    FileFollower(Home home, CabinetFile file, Consumer<Document> adopt) {
        this.home = home;
        this.file = file;
        this.arrival = new Arrival(home.cabinet(), file::read, System::nanoTime);
        this.adopt = adopt;
    }

    /**
     * Adopts the file; or returns the last good one, if it is refused or being written.
     *
     * @throws SettingsException if it is refused and there is no other
     */
    Optional<Document> start() {
        if (follow(file::lastGoodUnless, true)) {
            return Optional.empty();
        }
        Document lastGood = file.lastGood().orElseThrow(() -> new SettingsException(refusal));
        logRefusal("");
        return Optional.of(lastGood);
    }

    /** Adopts the file if it has changed, or if it was refused and new bundles may be just what it was missing. */
    void look(Document saved, boolean newBundles) {
        String earlier = refusal;
        arrival.listen();
        if (newBundles && !refusal.isEmpty()) {
            seenText = Optional.empty();
        }
        if (follow(_ -> Optional.of(saved), false)) {
            LOG.info("{} is applied", home.cabinet());
        }
        logRefusal(earlier);
        if (onTrial.equals(seenText) && arrival.isFinal()) {
            endTrial();
        }
    }

    /** Hears that the file has been saved. */
    void saved(String text) {
        seenText = Optional.of(text);
        onTrial = Optional.empty();
        refusal = "";
    }

    /** Says what keeps the file from being in force. Callable from any thread. */
    Optional<PartStatus> trouble() {
        List<String> faults = refusal.lines().toList();
        if (faults.isEmpty()) {
            return Optional.of(PartStatus.waiting(
                            "config", "for the rest of " + home.cabinet() + ", which is being written"))
                    .filter(_ -> arriving);
        }
        String more = faults.size() > 1 ? " (pinion check lists " + (faults.size() - 1) + " more)" : "";
        return Optional.of(
                PartStatus.failed("config", "the last good settings are running: " + faults.getFirst() + more));
    }

    void close() {
        arrival.close();
    }

    /** Tells whether it adopted the file. {@code known} gives what a text is to be measured against, if anything. */
    private boolean follow(Function<String, Optional<Document>> known, boolean starting) {
        Optional<String> read = Optional.empty();
        try {
            String text = file.read();
            read = Optional.of(text);
            if (read.equals(seenText)) {
                arriving = false;
                return false;
            }
            Optional<Document> before = known.apply(text);
            arriving = before.isPresent() && arrival.isUnderWay(text);
            if (arriving) {
                return false;
            }
            Document document = before.map(
                            earlier -> earlier.followedBy(home.cabinet().toString(), text))
                    .orElseGet(() -> file.parse(text));
            boolean doubtful = before.isPresent() && arrival.judge(before.get(), document) != Truncation.NONE;
            arriving = doubtful && !starting && !arrival.hasSettled();
            if (arriving) {
                return false;
            }
            adopt.accept(document);
            saved(text);
            onTrial = read;
            if (!doubtful) {
                endTrial();
            }
            return true;
        } catch (SettingsException e) {
            seenText = read;
            refusal = String.valueOf(e.getMessage());
            return false;
        }
    }

    private void endTrial() {
        onTrial.ifPresent(file::markGood);
        onTrial = Optional.empty();
    }

    private void logRefusal(String earlier) {
        if (!refusal.isEmpty() && !refusal.equals(earlier)) {
            LOG.warn("The file is refused, and the last good settings are running:\n{}", refusal);
        }
    }
}
