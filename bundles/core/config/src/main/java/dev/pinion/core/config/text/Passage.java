package dev.pinion.core.config.text;

import dev.pinion.api.settings.SettingsException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a document that hold one table and nothing else. A change within them is parsed by itself, so that an
 * edit costs little however large the cabinet is. Whatever is in doubt gives no result, and is left to a whole parse.
 *
 * @param start where the lines begin in the text
 * @param opening how they begin: with the table's header, or with the key of an inline table and its brace
 * @param prelude what makes them a document
 */
record Passage(Document whole, int index, int start, int end, String opening, String prelude) {
    private static final Pattern OPENING = Pattern.compile("[ \\t]*\\[[^\\[\\]\\n]*]|[^=#\\[\\n]*=[ \\t]*\\{");
    private static final Pattern HEADER = Pattern.compile("\\n[ \\t]*\\[");
    private static final String TOP = "format = " + Document.FORMAT + "\n";

    /**
     * Finds that of a table, by its place among them. The comments, blank lines and any kind's header after it are no
     * part of it.
     */
    static Optional<Passage> of(Document whole, int index) {
        String text = whole.text();
        RawTable table = whole.tables().get(index);
        boolean last = index == whole.tables().size() - 1;
        int start = skipLines(text, 0, table.line() - 1);
        int end = last
                ? text.length()
                : skipLines(text, start, whole.tables().get(index + 1).line() - table.line());
        end = withoutRemarks(text, start, end);
        Matcher opening = OPENING.matcher(text).region(start, end);
        if (hasLoneReturn(text) || !opening.lookingAt() || holdsOthers(whole, table)) {
            return Optional.empty();
        }
        boolean inSection = table.isNamed()
                && opening.group().endsWith("{")
                && !opening.group().contains(".");
        String prelude = inSection ? TOP + "[" + RawTable.quote(table.kind()) + "]\n" : TOP;
        Passage passage = new Passage(whole, index, start, end, opening.group(), prelude);
        return passage.parse(passage.lines()).filter(table::saysTheSameAs).map(_ -> passage);
    }

    /** Finds that of the table in which a document's text first differs from another. */
    static Optional<Passage> ofChange(Document whole, String other) {
        String text = whole.text();
        int line = 1;
        for (int start = 0, end = skipLines(text, 0, 1);
                end < text.length() && text.regionMatches(start, other, start, end - start);
                line++) {
            start = end;
            end = skipLines(text, start, 1);
        }
        int index = whole.tables().size() - 1;
        while (index >= 0 && whole.tables().get(index).line() > line) {
            index--;
        }
        return index < 0 ? Optional.empty() : of(whole, index);
    }

    /** Returns the document of another text, if that differs only in these lines and has the same table there. */
    Optional<Document> follow(String other) {
        String text = whole.text();
        int otherEnd = other.length() - (text.length() - end);
        boolean sameAround = otherEnd > start
                && text.regionMatches(0, other, 0, start)
                && text.regionMatches(end, other, otherEnd, text.length() - end);
        return sameAround ? with(other.substring(start, otherEnd)) : Optional.empty();
    }

    /** Returns the document after an edit of these lines, which is given them as a text by themselves. */
    Optional<Document> edit(UnaryOperator<String> editor) {
        String edited = editor.apply(prelude + lines());
        if (!edited.startsWith(prelude)) {
            return Optional.empty();
        }
        String lines = edited.substring(prelude.length());
        return with(whole.text().contains("\r\n") ? lines.replace("\n", "\r\n") : lines);
    }

    private String lines() {
        return whole.text().substring(start, end);
    }

    private Optional<Document> with(String lines) {
        boolean ended = lines.endsWith("\n") || end == whole.text().length();
        return parse(lines).filter(_ -> ended).map(table -> {
            int growth = count(lines) - count(lines());
            List<RawTable> tables = new ArrayList<>(whole.tables());
            tables.set(index, table);
            tables.subList(index + 1, tables.size()).replaceAll(later -> later.moved(growth));
            Map<String, RawTable.Entry> top = new LinkedHashMap<>(whole.top().entries());
            top.replaceAll((_, entry) ->
                    entry.line() > table.line() ? new RawTable.Entry(entry.line() + growth, entry.value()) : entry);
            String text =
                    whole.text().substring(0, start) + lines + whole.text().substring(end);
            return new Document(whole.file(), text, new RawTable("", 1, top), List.copyOf(tables));
        });
    }

    /** A header among the lines, or another opening, would change what the lines after them mean. */
    private Optional<RawTable> parse(String lines) {
        if (!lines.startsWith(opening) || HEADER.matcher(lines).find() || hasLoneReturn(lines)) {
            return Optional.empty();
        }
        RawTable old = whole.tables().get(index);
        try {
            Document alone = Document.parse(whole.file(), prelude + lines);
            return alone.tables().size() == 1 && alone.top().entries().size() == 1
                    ? Optional.of(alone.tables().getFirst())
                            .filter(table -> table.name().equals(old.name()))
                            .map(table -> table.moved(old.line() - table.line()))
                    : Optional.empty();
        } catch (SettingsException _) {
            return Optional.empty();
        }
    }

    /** A new key of {@code [KIND]} could clash with a table {@code [KIND.NAME]}. */
    private static boolean holdsOthers(Document whole, RawTable table) {
        String prefix = table.name() + ".";
        return !table.isNamed()
                && whole.tables().stream().anyMatch(other -> other.name().startsWith(prefix));
    }

    private static int withoutRemarks(String text, int start, int end) {
        int kept = end;
        while (kept > start) {
            int lineStart = Math.max(start, text.lastIndexOf('\n', kept - 2) + 1);
            String line = text.substring(lineStart, kept).strip();
            if (lineStart == start || !(line.isEmpty() || line.startsWith("#") || line.startsWith("["))) {
                break;
            }
            kept = lineStart;
        }
        return kept;
    }

    private static int skipLines(String text, int from, int lines) {
        int at = from;
        for (int i = 0; i < lines && at < text.length(); i++) {
            int lineEnd = text.indexOf('\n', at);
            at = lineEnd < 0 ? text.length() : lineEnd + 1;
        }
        return at;
    }

    /** The parser counts such a return as the end of a line, and this does not. */
    private static boolean hasLoneReturn(String text) {
        for (int at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
            if (!text.startsWith("\n", at + 1)) {
                return true;
            }
        }
        return false;
    }

    private static int count(String lines) {
        return (int) lines.chars().filter(c -> c == '\n').count();
    }
}
