package dev.pinion.core.config.edits;

import dev.pinion.api.settings.Change;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.Editor;
import dev.pinion.core.config.text.RawTable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;

/**
 * The smallest thing that an edit can change.
 *
 * @param table empty for a name in {@code features} or {@code bundles}
 * @param key empty for the table's being there; or the list and the name, with a space between
 */
record Cell(String table, String key) {
    private static final List<String> LISTS = List.of("features", "bundles");

    /** Returns the cell that a change names. */
    static Cell of(Change change) {
        String table = Document.plainName(change.table());
        return switch (change) {
            case Change.SetText text -> new Cell(table, text.key());
            case Change.SetNumber number -> new Cell(table, number.key());
            case Change.SetFlag flag -> new Cell(table, flag.key());
            case Change.SetTexts texts -> new Cell(table, texts.key());
            case Change.Unset unset -> new Cell(table, unset.key());
            case Change.Load load -> listed(load.key(), load.name());
            case Change.Unload unload -> listed(unload.key(), unload.name());
            case Change.Add _, Change.Remove _, Change.Rename _ -> new Cell(table, "");
        };
    }

    /** Returns the cells in which two documents differ, however they spell them. */
    static Set<Cell> differing(Document one, Document other) {
        Set<Cell> cells = new LinkedHashSet<>();
        if (!one.text().equals(other.text())) {
            Map<Cell, RawTable.Entry> ones = in(one, unlike(one, other));
            Map<Cell, RawTable.Entry> others = in(other, unlike(other, one));
            Stream.concat(others.keySet().stream(), ones.keySet().stream())
                    .filter(cell -> !words(ones.get(cell)).equals(words(others.get(cell))))
                    .forEach(cells::add);
        }
        return cells;
    }

    /** Returns a document with some cells as another has them. */
    static Document copy(Set<Cell> cells, Document from, Document into) {
        if (cells.isEmpty()) {
            return into;
        }
        Map<Cell, RawTable.Entry> values = in(from, from.tables());
        Stream<Change> gone =
                cells.stream().filter(cell -> !values.containsKey(cell)).map(Cell::clear);
        Stream<Change> there = values.entrySet().stream()
                .filter(value -> cells.contains(value.getKey()))
                .map(value -> value.getKey().set(value.getValue()));
        return Editor.apply(into, Stream.concat(gone, there).toList());
    }

    /** Returns the cells on which every other in its table depends, the table's own first. */
    List<Cell> anchors() {
        return table.isEmpty() ? List.of() : List.of(new Cell(table, ""), new Cell(table, "driver"));
    }

    @Override
    public String toString() {
        return (table + " " + key).strip();
    }

    private Change clear() {
        if (table.isEmpty()) {
            return new Change.Unload(key.split(" ", 2)[0], key.split(" ", 2)[1]);
        }
        return key.isEmpty() ? new Change.Remove(table) : new Change.Unset(table, key);
    }

    private Change set(RawTable.Entry entry) {
        if (table.isEmpty()) {
            return new Change.Load(key.split(" ", 2)[0], key.split(" ", 2)[1]);
        }
        if (key.isEmpty()) {
            return new Change.Add(table);
        }
        return switch (entry.value()) {
            case Long number -> new Change.SetNumber(table, key, number);
            case Boolean flag -> new Change.SetFlag(table, key, flag);
            case TomlArray _ -> new Change.SetTexts(table, key, words(entry).orElseThrow());
            default -> new Change.SetText(table, key, entry.value().toString());
        };
    }

    private static Cell listed(String list, String name) {
        return new Cell("", list + " " + Document.bundleName(name));
    }

    /**
     * Returns a document's tables, less those that are found unchanged, at the same distance from another's start or
     * end.
     */
    private static List<RawTable> unlike(Document document, Document other) {
        List<RawTable> ours = document.tables();
        List<RawTable> theirs = other.tables();
        BiPredicate<RawTable, Integer> isAt =
                (table, place) -> place >= 0 && place < theirs.size() && table.saysTheSameAs(theirs.get(place));
        return IntStream.range(0, ours.size())
                .filter(i -> !isAt.test(ours.get(i), i) && !isAt.test(ours.get(i), i + theirs.size() - ours.size()))
                .mapToObj(ours::get)
                .toList();
    }

    private static Map<Cell, RawTable.Entry> in(Document document, List<RawTable> tables) {
        RawTable.Entry there = new RawTable.Entry(0, true);
        Map<Cell, RawTable.Entry> cells = new LinkedHashMap<>();
        LISTS.forEach(list -> document.names(list).forEach(name -> cells.put(listed(list, name), there)));
        for (RawTable table : tables) {
            cells.put(new Cell(table.name(), ""), there);
            table.entries().forEach((key, entry) -> cells.put(new Cell(table.name(), key), entry));
        }
        return cells;
    }

    private static Optional<List<String>> words(RawTable.@Nullable Entry entry) {
        return Optional.ofNullable(entry)
                .map(found -> found.items().stream().map(Object::toString).toList());
    }
}
