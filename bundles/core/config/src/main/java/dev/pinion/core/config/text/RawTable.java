package dev.pinion.core.config.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * A table as it was written, with its name and keys in their plain spelling.
 *
 * @param entries by key, in the file's order
 */
public record RawTable(String name, int line, Map<String, Entry> entries) {
    private static final Pattern SPECIAL = Pattern.compile("[\"\\\\\\p{Cc}]");

    /** A value of whatever type the file gave it. */
    public record Entry(int line, Object value) {
        /** Writes the value back as TOML. */
        public String toToml() {
            return switch (value) {
                case String text -> quote(text);
                case TomlArray array ->
                    array.toList().stream()
                            .map(item -> new Entry(line, item).toToml())
                            .collect(Collectors.joining(", ", "[", "]"));
                case TomlTable table ->
                    table.entrySet().stream()
                            .map(e -> quote(e.getKey()) + " = " + new Entry(line, e.getValue()).toToml())
                            .collect(Collectors.joining(", ", "{ ", " }"));
                default -> value.toString();
            };
        }

        /** Returns the items of a list, or this value alone. */
        public List<Object> items() {
            return value instanceof TomlArray array ? array.toList() : List.of(value);
        }
    }

    /** Writes a TOML string. Letters outside ASCII stay readable. */
    public static String quote(String text) {
        if (!SPECIAL.matcher(text).find()) {
            return '"' + text + '"';
        }
        return SPECIAL.matcher(text)
                .replaceAll(special -> Matcher.quoteReplacement(
                        Toml.tomlEscape(special.group()).toString()))
                .transform(escaped -> '"' + escaped + '"');
    }

    public String kind() {
        return isNamed() ? name.substring(0, name.indexOf('.')) : name;
    }

    /** Tells whether it is written {@code [KIND.NAME]} rather than {@code [KIND]}. */
    public boolean isNamed() {
        return name.contains(".");
    }

    /** Describes a fault on a key's line, or on the table's if the key is absent. */
    public Fault fault(String key, String message) {
        Entry entry = entries.get(key);
        return new Fault(entry != null ? entry.line() : line, name, key + ": " + message);
    }

    /** Describes a fault of the table as a whole. */
    public Fault fault(String message) {
        return new Fault(line, name, message);
    }

    /** Tells whether another has the same keys and values, wherever it stands. */
    public boolean saysTheSameAs(RawTable other) {
        if (equals(other)) {
            return true;
        }
        return name.equals(other.name)
                && entries.size() == other.entries.size()
                && entries.entrySet().stream().allMatch(entry -> {
                    Entry theirs = other.entries.get(entry.getKey());
                    Object value = entry.getValue().value();
                    return theirs != null
                            && (value.equals(theirs.value())
                                    || (value instanceof TomlArray
                                            && entry.getValue().toToml().equals(theirs.toToml())));
                });
    }

    /** Returns this, some lines further down. */
    RawTable moved(int lines) {
        if (lines == 0) {
            return this;
        }
        Map<String, Entry> moved = new LinkedHashMap<>();
        entries.forEach((key, entry) -> moved.put(key, new Entry(entry.line() + lines, entry.value())));
        return new RawTable(name, line + lines, moved);
    }
}
