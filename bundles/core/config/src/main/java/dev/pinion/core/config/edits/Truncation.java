package dev.pinion.core.config.edits;

import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.RawTable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** How far a new text of the file looks like a copy that has not got to its end. */
public enum Truncation {
    NONE,
    /** It lacks the end that the file had, as after an ordinary edit too. */
    POSSIBLE,
    /** It breaks off inside a line, or inside a table and before others, as hardly any edit does. */
    LIKELY;

    /** The last line with which a builder says that a file is whole. */
    public static final String END = "# end";

    public static Truncation of(Document before, Document now) {
        if (before.tables().isEmpty()
                || now.text().strip().endsWith("\n" + END)
                || Cell.differing(before, now).isEmpty()) {
            return NONE;
        }
        if (before.text().startsWith(now.text())
                && before.text().substring(now.text().length()).matches("(?s)[^\\s].*\n.*")
                && !now.text().endsWith("\n")) {
            return LIKELY;
        }
        Set<String> names = now.tables().stream().map(RawTable::name).collect(Collectors.toSet());
        boolean tailGone = !names.contains(before.tables().getLast().name());
        List<RawTable> kept = before.tables().stream()
                .takeWhile(table -> names.contains(table.name()))
                .toList();
        Optional<RawTable> last = now.tables().reversed().stream().findFirst();
        List<String> keys =
                last.map(table -> List.copyOf(table.entries().keySet())).orElse(List.of());
        Optional<RawTable> was = before.tables().stream()
                .filter(table -> last.map(RawTable::name).equals(Optional.of(table.name())))
                .findFirst();
        List<String> had =
                was.map(table -> List.copyOf(table.entries().keySet())).orElse(List.of());
        boolean breaksOff =
                had.size() > keys.size() && had.subList(0, keys.size()).equals(keys);
        if (tailGone && breaksOff && was.filter(kept::contains).isPresent()) {
            return LIKELY;
        }
        return tailGone || !keys.containsAll(had) ? POSSIBLE : NONE;
    }
}
