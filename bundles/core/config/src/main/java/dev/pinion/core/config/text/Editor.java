package dev.pinion.core.config.text;

import dev.pinion.api.settings.Change;
import dev.pinion.api.settings.SettingsException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** Makes changes to a document's text, and leaves its comments, order and spelling as they were. */
public final class Editor {
    private Editor() {}

    /**
     * Returns the changed document.
     *
     * @throws SettingsException if it no longer has the outline of a cabinet
     */
    public static Document apply(Document document, List<Change> changes) {
        return passageOf(document, changes)
                .flatMap(passage -> passage.edit(lines -> edit(document.file(), lines, changes)))
                .orElseGet(() -> applyToWhole(document, changes));
    }

    /** Like {@link #apply}, by way of the whole text. */
    static Document applyToWhole(Document document, List<Change> changes) {
        String text = edit(document.file(), document.text(), changes);
        return Document.parse(document.file(), document.text().contains("\r\n") ? text.replace("\n", "\r\n") : text);
    }

    /** Finds the lines of the one table whose keys some changes set. */
    private static Optional<Passage> passageOf(Document document, List<Change> changes) {
        List<String> names = changes.stream()
                .map(change -> switch (change) {
                    case Change.SetText _, Change.SetNumber _, Change.SetFlag _, Change.SetTexts _, Change.Unset _ ->
                        Document.plainName(change.table());
                    default -> "";
                })
                .distinct()
                .toList();
        return IntStream.range(0, names.size() == 1 ? document.tables().size() : 0)
                .filter(index -> document.tables().get(index).name().equals(names.getFirst()))
                .boxed()
                .findFirst()
                .flatMap(index -> Passage.of(document, index));
    }

    private static String edit(String file, String before, List<Change> changes) {
        Syntax syntax = Syntax.parse(file, before);
        TomlParseResult toml = syntax.toml();
        Map<String, List<String>> named = namedTables(toml);
        for (Change change : changes) {
            List<String> table = pathOf(toml, named, change.table());
            switch (change) {
                case Change.SetText text -> set(toml, table, text.key(), text.value());
                case Change.SetNumber number -> {
                    boolean hex = isHex(number.key()) && number.value() >= 0;
                    set(toml, table, number.key(), hex ? TomlValue.hex(number.value()) : number.value());
                }
                case Change.SetFlag flag -> set(toml, table, flag.key(), flag.value());
                case Change.SetTexts texts -> set(toml, table, texts.key(), array(texts.values()));
                case Change.Load load -> load(toml, load);
                case Change.Unload unload -> unload(toml, unload);
                case Change.Add _ -> toml.getOrCreateTable(table);
                case Change.Unset unset -> {
                    if (toml.get(table) instanceof MutableTomlTable existing) {
                        existing.remove(List.of(written(existing, unset.key(), Document::plainKey)));
                    }
                }
                case Change.Rename rename -> rename(toml, table, pathOf(toml, named, rename.to()));
                case Change.Remove _ -> remove(toml, table);
            }
        }
        return syntax.write();
    }

    /** Tells whether a key's number is best read in hexadecimal. */
    public static boolean isHex(String key) {
        return key.matches("(.*_)?(address|id)");
    }

    private static void set(MutableTomlTable toml, List<String> path, String key, Object value) {
        MutableTomlTable table = toml.getOrCreateTable(path);
        List<String> keyPath = List.of(written(table, key, Document::plainKey));
        if (!(value instanceof TomlValue written ? written.get() : value).equals(table.get(keyPath))) {
            table.set(keyPath, value);
        }
    }

    private static void load(MutableTomlTable toml, Change.Load load) {
        List<String> key = List.of(written(toml, load.key(), Document::plainKey));
        Object present = toml.get(key);
        if (!(present instanceof MutableTomlArray)) {
            toml.set(key, array(present == null ? List.of() : List.of(present.toString())));
        }
        MutableTomlArray names = toml.getOrCreateArray(key);
        if (names.toList().stream()
                .noneMatch(name -> Document.plainName(name.toString()).equals(load.name()))) {
            names.add(load.name());
        }
    }

    private static void unload(MutableTomlTable toml, Change.Unload unload) {
        List<String> key = List.of(written(toml, unload.key(), Document::plainKey));
        Object present = Objects.requireNonNullElseGet(toml.get(key), MutableTomlArray::create);
        toml.set(
                key,
                array(new RawTable.Entry(0, present)
                        .items().stream()
                                .map(Object::toString)
                                .filter(name -> !Document.bundleName(name).equals(unload.name()))
                                .toList()));
    }

    private static MutableTomlArray array(List<String> texts) {
        MutableTomlArray array = MutableTomlArray.create();
        texts.forEach(array::add);
        return array;
    }

    /** It keeps its place and its comments. */
    private static void rename(MutableTomlTable toml, List<String> from, List<String> to) {
        if (from.size() != 2
                || to.size() != 2
                || !Document.plainName(from.getFirst()).equals(Document.plainName(to.getFirst()))
                || !(toml.get(from) instanceof TomlTable table)
                || toml.contains(to)) {
            throw new SettingsException("[%s] cannot become [%s]: it takes a named table, and a free name of its kind"
                    .formatted(String.join(".", from), String.join(".", to)));
        }
        MutableTomlTable kind = toml.getOrCreateTable(from.subList(0, 1));
        List<String> old = from.subList(1, 2);
        kind.insertAfter(old, to.getLast(), table);
        kind.comments(old).forEach(comment -> kind.setComment(to.subList(1, 2), comment));
        kind.remove(old);
    }

    private static void remove(MutableTomlTable toml, List<String> path) {
        toml.remove(path);
        List<String> kind = path.subList(0, 1);
        if (toml.get(kind) instanceof TomlTable section && section.isEmpty()) {
            toml.remove(kind);
        }
    }

    /** To TOML, [Port.a] and [port.b] are in different tables, so each spelling of a kind is searched. */
    private static Map<String, List<String>> namedTables(TomlTable toml) {
        Map<String, List<String>> paths = new HashMap<>();
        for (String kind : toml.keySet()) {
            if (toml.get(List.of(kind)) instanceof TomlTable section) {
                section.keySet().stream()
                        .filter(name -> section.isTable(List.of(name)))
                        .forEach(name -> paths.putIfAbsent(plainPath(List.of(kind, name)), List.of(kind, name)));
            }
        }
        return paths;
    }

    private static List<String> pathOf(TomlTable toml, Map<String, List<String>> named, String name) {
        List<String> words = List.of(name.split("\\.", 2));
        String usual = written(toml, words.getFirst(), Document::plainName);
        if (words.size() == 2) {
            return named.computeIfAbsent(plainPath(words), _ -> List.of(usual, words.getLast()));
        }
        return List.of(toml.keySet().stream()
                .filter(kind -> Document.plainName(kind).equals(Document.plainName(name))
                        && toml.get(List.of(kind)) instanceof TomlTable section
                        && Document.isPart(section))
                .findFirst()
                .orElse(usual));
    }

    private static String plainPath(List<String> path) {
        return Document.plainName(path.getFirst()) + "." + Document.plainName(path.getLast());
    }

    /** Finds how the builder spelt a key. */
    private static String written(TomlTable table, String key, UnaryOperator<String> plain) {
        if (table.contains(List.of(key))) {
            return key;
        }
        String wanted = plain.apply(key);
        return table.keySet().stream()
                .filter(candidate -> plain.apply(candidate).equals(wanted))
                .findFirst()
                .orElse(key);
    }
}
