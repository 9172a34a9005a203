package dev.pinion.core.config.edits;

import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.RawTable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
                || saysItEnds(now)
                || Cell.differing(before, now).isEmpty()) {
            return NONE;
        }
        Set<String> names = now.tables().stream().map(RawTable::name).collect(Collectors.toSet());
        Optional<RawTable> last = now.tables().reversed().stream().findFirst();
        Predicate<RawTable> isLast = table -> last.map(RawTable::name).equals(Optional.of(table.name()));
        Set<String> keys = last.map(table -> table.entries().keySet()).orElse(Set.of());
        List<String> had = before.tables().stream()
                .filter(isLast)
                .flatMap(table -> table.entries().keySet().stream())
                .toList();
        boolean tailGone = !names.contains(before.tables().getLast().name());
        String unended = now.text().substring(now.text().lastIndexOf('\n') + 1).strip();
        boolean inALine = !unended.isEmpty()
                && before.text().endsWith("\n")
                && before.text().lines().map(String::strip).noneMatch(unended::equals);
        boolean inATable = !had.isEmpty() && !keys.contains(had.getLast());
        // A file that has also lost earlier tables is another cabinet's.
        boolean sameStart = before.tables().stream()
                .takeWhile(table -> names.contains(table.name()))
                .anyMatch(isLast);
        if ((inALine && before.text().startsWith(now.text())) || (tailGone && sameStart && (inALine || inATable))) {
            return LIKELY;
        }
        if (!tailGone && keys.containsAll(had)) {
            return NONE;
        }
        return saysItEnds(before) ? LIKELY : POSSIBLE;
    }

    private static boolean saysItEnds(Document document) {
        return document.text().strip().endsWith("\n" + END);
    }
}
