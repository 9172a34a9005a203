package dev.pinion.core.config.schema;

import dev.pinion.api.settings.Table;
import dev.pinion.core.config.text.RawTable;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table with its values converted and its defaults filled in. */
public final class CheckedTable implements Table {
    /** The values that one component gets. */
    public record Share(Schema schema, Map<Setting, Object> values) {
        /** Returns the values by attribute. */
        public Map<String, Object> properties() {
            return values.entrySet().stream()
                    .collect(Collectors.toMap(e -> e.getKey().id(), Map.Entry::getValue));
        }
    }

    private final RawTable raw;
    private final String kind;
    private final Optional<String> driver;
    private final List<Share> shares;
    private final Map<String, Object> properties;

    /** Takes the values for each schema that describes it: the core's, the driver's, or both. */
    CheckedTable(RawTable raw, Optional<String> driver, List<Share> shares) {
        this(raw, driver, shares, new HashMap<>());
        if (driver.isPresent() && driverSchema().isEmpty()) {
            // Until the driver's bundle comes, its keys can be read only as they were written.
            raw.entries()
                    .forEach((key, entry) -> properties.put(
                            Pattern.compile("_(.)")
                                    .matcher(key)
                                    .replaceAll(m ->
                                            Matcher.quoteReplacement(m.group(1).toUpperCase(Locale.ROOT))),
                            entry.value()));
        }
        shares.forEach(share -> share.values().forEach((setting, value) -> properties.put(setting.id(), value)));
    }

    private CheckedTable(RawTable raw, Optional<String> driver, List<Share> shares, Map<String, Object> properties) {
        this.raw = raw;
        this.kind = raw.kind();
        this.driver = driver;
        this.shares = shares;
        this.properties = properties;
    }

    /** Returns this, for a table that says the same, perhaps on other lines. */
    CheckedTable at(RawTable same) {
        return same.equals(raw) ? this : new CheckedTable(same, driver, shares, properties);
    }

    public RawTable raw() {
        return raw;
    }

    public List<Share> shares() {
        return shares;
    }

    @Override
    public Optional<String> driver() {
        return driver;
    }

    @Override
    public String name() {
        return raw.name();
    }

    @Override
    public String kind() {
        return kind;
    }

    @Override
    public <A extends Annotation> A as(Class<A> type) {
        return AnnotationView.of(properties, type);
    }

    /** Returns the schema of the table's driver, if its bundle is there. */
    public Optional<Schema> driverSchema() {
        return shares.stream()
                .map(Share::schema)
                .filter(schema -> schema.driver().isPresent())
                .findFirst();
    }

    /** Keys of an absent driver stand as they were written. */
    @Override
    public SortedMap<String, String> written() {
        SortedMap<String, String> lines = new TreeMap<>();
        raw.entries().forEach((key, entry) -> lines.put(key, entry.toToml()));
        for (Share share : shares) {
            share.values().forEach((setting, value) -> lines.put(setting.key(), setting.write(value)));
        }
        driver.ifPresent(name -> lines.put("driver", RawTable.quote(name)));
        return lines;
    }

    /** Writes the effective settings as TOML, with the driver first and the other keys in order. */
    public String toToml() {
        Map<String, String> lines = written();
        lines.remove("driver");
        StringBuilder toml = new StringBuilder();
        toml.append(
                Stream.of(name().split("\\.", 2)).map(CheckedTable::key).collect(Collectors.joining(".", "[", "]\n")));
        driver.ifPresent(
                name -> toml.append("driver = ").append(RawTable.quote(name)).append('\n'));
        lines.forEach((key, value) ->
                toml.append(key(key)).append(" = ").append(value).append('\n'));
        return toml.toString();
    }

    private static String key(String key) {
        return key.matches("[\\w-]+") ? key : RawTable.quote(key);
    }
}
