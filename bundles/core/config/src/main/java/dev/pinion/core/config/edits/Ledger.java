package dev.pinion.core.config.edits;

import dev.pinion.api.settings.Change;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.Editor;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The saved settings, the running ones, and whose each difference between them is. Immutable. */
public final class Ledger {
    /**
     * Whose a difference is.
     *
     * @param atRestart whether the file is ahead of what is running, and not behind it
     */
    private record Owner(String source, boolean atRestart) {}

    private static final int MOST_NAMED = 8;

    private final Document saved;
    private final Document running;
    private final Map<Cell, Owner> owners = new LinkedHashMap<>();

    /** Who has brought a whole new text, with its comments and its order. */
    private final Optional<String> author;

    public Ledger(Document saved) {
        this(saved, saved, Map.of(), Optional.empty());
    }

    private Ledger(Document saved, Document running, Map<Cell, Owner> claims, Optional<String> author) {
        Set<Cell> cells = Cell.differing(saved, running);
        for (Cell cell : cells) {
            Stream.concat(cell.anchors().stream().filter(cells::contains), Stream.of(cell))
                    .flatMap(deciding -> Stream.ofNullable(claims.get(deciding)))
                    .findFirst()
                    .ifPresent(owner -> owners.put(cell, owner));
        }
        this.author = author.filter(_ -> !saved.text().equals(running.text()));
        this.saved = saved;
        // Changes that have been taken back by hand leave nothing to save.
        this.running = cells.isEmpty() && this.author.isEmpty() ? saved : running;
    }

    public Document saved() {
        return saved;
    }

    public Document running() {
        return running;
    }

    /** Names the sources that have unsaved changes. */
    public List<String> unsaved() {
        Stream<String> sources =
                owners.values().stream().filter(owner -> !owner.atRestart()).map(Owner::source);
        return Stream.concat(sources, author.stream()).distinct().sorted().toList();
    }

    /** Lists what some sources have changed, for the log. */
    public String changesOf(Predicate<String> sources) {
        Set<Cell> cells = cells(owner -> !owner.atRestart() && sources.test(owner.source()));
        return describe(cells);
    }

    /** Lists where the file differs from another ledger's, for the log. */
    public String savedSince(Ledger earlier) {
        return describe(Cell.differing(earlier.saved, saved));
    }

    /** Lists the unsaved changes of an earlier ledger that are no longer in force; nothing if all are. */
    public Optional<String> lostSince(Ledger earlier) {
        Set<Cell> lost = earlier.cells(owner -> !owner.atRestart());
        lost.retainAll(Cell.differing(earlier.running, running));
        return Optional.of(lost).filter(cells -> !cells.isEmpty()).map(Ledger::describe);
    }

    /** Names another source whose unsaved table some changes are in. */
    public Optional<String> hostOf(String source, List<Change> changes) {
        return changes.stream()
                .flatMap(change -> Cell.of(change).anchors().stream())
                .flatMap(anchor -> Stream.ofNullable(owners.get(anchor)))
                .filter(owner -> !owner.atRestart() && !owner.source().equals(source))
                .map(Owner::source)
                .findFirst();
    }

    public Ledger edit(String source, List<Change> changes) {
        Document next = Editor.apply(running, changes);
        return new Ledger(saved, next, claim(new Owner(source, false), running, next, changes), author);
    }

    public Ledger replace(String source, Document next) {
        return new Ledger(saved, next, claim(new Owner(source, false), running, next, List.of()), Optional.of(source));
    }

    public Ledger save(Predicate<String> sources) {
        return new Ledger(
                mix(owner -> !owner.atRestart() && sources.test(owner.source())),
                running,
                owners,
                author.filter(sources.negate()));
    }

    public Ledger saveForRestart(Predicate<String> sources, String source, List<Change> changes) {
        Document base = mix(owner -> sources.test(owner.source()));
        Document next = changes.isEmpty() ? base : Editor.apply(base, changes);
        return new Ledger(
                next, running, claim(new Owner(source, true), base, next, changes), author.filter(sources.negate()));
    }

    public Ledger revert(Predicate<String> sources) {
        return new Ledger(saved, mix(owner -> !sources.test(owner.source())), owners, author.filter(sources.negate()));
    }

    /** Takes a file that has been edited, and keeps those changes of some sources that the edit has not overruled. */
    public Ledger follow(Document file, Predicate<String> sources) {
        if (owners.isEmpty()) {
            return new Ledger(file);
        }
        Set<Cell> edited = Cell.differing(saved, file);
        Set<Cell> kept = cells(owner -> !owner.atRestart() && sources.test(owner.source()));
        kept.removeIf(cell -> edited.contains(cell) || cell.anchors().stream().anyMatch(edited::contains));
        return new Ledger(file, Cell.copy(kept, running, file), owners, Optional.empty());
    }

    /** Returns the saved settings with some owners' differences as they are running. */
    private Document mix(Predicate<Owner> fromRunning) {
        Set<Cell> taken = cells(fromRunning);
        Set<Cell> others = cells(fromRunning.negate());
        boolean runningText =
                author.map(source -> fromRunning.test(new Owner(source, false))).orElse(others.isEmpty());
        return runningText ? Cell.copy(others, saved, running) : Cell.copy(taken, running, saved);
    }

    private Set<Cell> cells(Predicate<Owner> wanted) {
        return owners.entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Setting a key to the value that it has makes it one's own too; naming a table that is there does not. */
    private Map<Cell, Owner> claim(Owner owner, Document before, Document after, List<Change> changes) {
        Map<Cell, Owner> claims = new HashMap<>(owners);
        Stream<Cell> named =
                changes.stream().map(Cell::of).filter(cell -> !cell.anchors().contains(cell));
        Set<Cell> changed = Cell.differing(before, after);
        // A table that is made anew has nothing of the one that somebody else has removed.
        claims.replaceAll((cell, earlier) -> changed.contains(new Cell(cell.table(), "")) ? owner : earlier);
        Stream.concat(changed.stream(), named).forEach(cell -> claims.put(cell, owner));
        return claims;
    }

    private static String describe(Set<Cell> cells) {
        List<String> names = cells.stream()
                .filter(cell -> cell.key().isEmpty() || !cells.contains(new Cell(cell.table(), "")))
                .map(Cell::toString)
                .toList();
        String more = names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
        return names.isEmpty()
                ? "no setting"
                : String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED))) + more;
    }
}
