package dev.pinion.core.config.text;

import dev.pinion.api.settings.SettingsException;
import dev.pinion.api.settings.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tomlj.TomlTable;

/**
 * A {@code cabinet.toml} that is valid TOML and has the right outline.
 *
 * @param file what to call it in messages
 * @param top the keys before the first table
 */
public record Document(String file, String text, RawTable top, List<RawTable> tables) {
    /** The version of the file's format. */
    public static final int FORMAT = 1;

    private static final List<String> TOP_KEYS = List.of("format", "features", "bundles");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_-]([\\p{L}\\p{N}_ -]{0,62}[\\p{L}\\p{N}_-])?");

    /**
     * Parses a file's text.
     *
     * @throws SettingsException if it is not TOML or not laid out as a cabinet
     */
    public static Document parse(String file, String text) {
        Syntax syntax = Syntax.parse(file, text);
        TomlTable toml = syntax.toml();
        List<Fault> faults = new ArrayList<>();
        RawTable top = table(syntax, "", 1, toml, faults);
        checkTop(top, faults);
        Map<String, RawTable> tables = new LinkedHashMap<>();
        Consumer<RawTable> add = table -> {
            if (tables.putIfAbsent(table.name(), table) != null) {
                faults.add(table.fault("is there twice; names are the same in upper and lower case"));
            }
        };
        for (String kind : toml.keySet()) {
            if (toml.get(List.of(kind)) instanceof TomlTable section) {
                readSection(syntax, plainName(kind), syntax.line(toml, kind), section, add, faults);
            }
        }
        if (!faults.isEmpty()) {
            throw Fault.refusal(file, faults);
        }
        List<RawTable> inOrder = tables.values().stream()
                .sorted(Comparator.comparingInt(RawTable::line))
                .toList();
        return new Document(file, text, top, inOrder);
    }

    /**
     * Parses a later text of the same file, which takes less time if only one table differs.
     *
     * @throws SettingsException as {@link #parse} does
     */
    public Document followedBy(String name, String later) {
        return Optional.of(this)
                .filter(_ -> file.equals(name))
                .flatMap(known -> Passage.ofChange(known, later))
                .flatMap(passage -> passage.follow(later))
                .orElseGet(() -> parse(name, later));
    }

    /** Returns the names in {@code features} or {@code bundles}. */
    public List<String> names(String key) {
        RawTable.Entry entry = top.entries().get(key);
        return entry == null
                ? List.of()
                : entry.items().stream().map(item -> plainName(item.toString())).toList();
    }

    /** Returns the spelling under which a part or a driver is known. */
    public static String plainName(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** Returns the {@code KIND-NAME} of a shipped bundle, which may be written as its jar or its folder. */
    public static String bundleName(String name) {
        return plainName(name).replaceAll("^pinion-|\\.jar$", "").replace('/', '-');
    }

    /** Returns the spelling under which a key is known. */
    static String plainKey(String key) {
        return plainName(key).replace('-', '_');
    }

    /** Tells whether a kind's table is itself a part, like {@code [plunger]}, and not just the holder of named ones. */
    static boolean isPart(TomlTable section) {
        return section.isEmpty() || section.keySet().stream().anyMatch(key -> !section.isTable(List.of(key)));
    }

    private static void readSection(
            Syntax syntax, String kind, int line, TomlTable section, Consumer<RawTable> add, List<Fault> faults) {
        RawTable single = table(syntax, kind, line, section, faults);
        if (isPart(section)) {
            add.accept(single);
        }
        for (String name : section.keySet()) {
            if (section.get(List.of(name)) instanceof TomlTable named) {
                RawTable table = table(syntax, kind + "." + plainName(name), syntax.line(section, name), named, faults);
                if (!NAME.matcher(plainName(name)).matches()) {
                    faults.add(new Fault(table.line(), kind, "a name has up to 64 letters, digits, spaces, _ and -"));
                }
                named.keySet().stream()
                        .filter(key -> named.isTable(List.of(key)))
                        .forEach(key -> faults.add(new Fault(
                                syntax.line(named, key), table.name(), key + ": a table cannot hold another")));
                add.accept(table);
            }
        }
    }

    private static RawTable table(Syntax syntax, String name, int line, TomlTable toml, List<Fault> faults) {
        Map<String, RawTable.Entry> entries = new LinkedHashMap<>();
        for (Map.Entry<String, Object> entry : toml.entrySet()) {
            String key = plainKey(entry.getKey());
            RawTable.Entry value = new RawTable.Entry(syntax.line(toml, entry.getKey()), entry.getValue());
            if (value.value() instanceof TomlTable) {
                continue;
            }
            if (value.items().stream().anyMatch(TomlTable.class::isInstance)) {
                faults.add(new Fault(value.line(), name, key + ": give each table a name, as in [port.knocker]"));
            } else if (entries.putIfAbsent(key, value) != null) {
                faults.add(new Fault(value.line(), name, key + ": is there twice"));
            }
        }
        return new RawTable(name, line, entries);
    }

    private static void checkTop(RawTable top, List<Fault> faults) {
        RawTable.Entry format = top.entries().get("format");
        if (format == null) {
            faults.add(top.fault("format", "is missing; the file begins with format = " + FORMAT));
        } else if (!format.value().toString().strip().equals(String.valueOf(FORMAT))) {
            faults.add(top.fault("format", "this Pinion reads format " + FORMAT + ", not " + format.toToml()));
        }
        top.entries().keySet().stream()
                .filter(key -> !TOP_KEYS.contains(key))
                .forEach(key -> faults.add(top.fault(key, "is not a setting here" + Spelling.hint(key, TOP_KEYS))));
    }
}
