package dev.pinion.core.config.schema;

import dev.pinion.api.settings.Spelling;
import dev.pinion.api.status.Form;
import dev.pinion.api.status.Inventory;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.Editor;
import dev.pinion.core.config.text.RawTable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.metatype.AD;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;

/** One Metatype attribute, as a key of a table. */
public final class Setting {
    private static final String MICROS = "_micros";
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|\\.");
    private static final Pattern PIN_KEY = Pattern.compile("(.*_)?pins?");
    private static final Pattern KEY_KEY = Pattern.compile("(.*_)?key");
    private static final Pattern PART_KEY = Pattern.compile("(.*_)?(input|output|remote)");
    private static final Pattern BOARD_PIN = Pattern.compile("(?:GPIO|BCM|BCM[\\h_-]*GPIO)[\\h_.-]*0*(\\d{1,3})");
    private static final long DAY_MICROS = 86_400_000_000L;

    private final AD attribute;
    private final String key;
    private final ValueType type;
    private volatile @Nullable List<Object> usual;

    Setting(AD attribute) {
        this.attribute = attribute;
        String words = WORD_BREAK.matcher(attribute.getID()).replaceAll("_").toLowerCase(Locale.ROOT);
        this.key = words.endsWith(MICROS) ? words.substring(0, words.length() - MICROS.length()) : words;
        this.type = typeOf(attribute, words);
    }

    public String key() {
        return key;
    }

    /** Describes the setting for a console. */
    public Inventory.SettingInfo info() {
        return new Inventory.SettingInfo(
                key,
                allowed(),
                defaultValue().map(this::write).orElse(isRequired() ? "" : "none"),
                Objects.requireNonNullElse(attribute.getDescription(), ""));
    }

    Form.Field field() {
        Form.Type kind = switch (type) {
            case ValueType.Flag _ -> Form.Type.FLAG;
            case ValueType.Whole _, ValueType.Decimal _ -> Form.Type.NUMBER;
            case ValueType.Time _ -> Form.Type.TIME;
            case ValueType.Choice _ -> Form.Type.CHOICE;
            case ValueType.KeyName _ -> Form.Type.KEY;
            case ValueType.Text _ -> PIN_KEY.matcher(key).matches() ? Form.Type.PIN : Form.Type.TEXT;
        };
        return new Form.Field(
                info(), kind, isList(), type instanceof ValueType.Choice choice ? choice.spellings() : type.words());
    }

    /** An attribute that is named {@code internal} is accepted in a file, and offered in no form. */
    boolean isShown() {
        return !"internal".equals(attribute.getName());
    }

    String id() {
        return attribute.getID();
    }

    boolean isRequired() {
        return attribute.isRequired() && attribute.getDefaultValue() == null;
    }

    String allowed() {
        return isList() ? "a list, each item " + type.allowed() : type.allowed();
    }

    /** Returns the default. One that the builder could not write, such as an empty key, means that there is none. */
    Optional<Object> defaultValue() {
        List<Object> known = usual;
        if (known == null) {
            known = readDefault().stream().toList();
            usual = known;
        }
        return known.isEmpty() ? Optional.empty() : Optional.of(known.getFirst());
    }

    private Optional<Object> readDefault() {
        String[] defaults = attribute.getDefaultValue();
        if (defaults == null || String.join("", defaults).isEmpty()) {
            return Optional.empty();
        }
        return read(Stream.of(defaults)
                .<Object>map(text -> switch (type) {
                    case ValueType.Time _ -> text + "us";
                    case ValueType.Decimal _ -> Double.valueOf(text);
                    default -> text;
                })
                .toList());
    }

    /** Converts the items that the file holds; a setting that is no list has one. */
    Optional<Object> read(List<Object> items) {
        List<Object> values =
                items.stream().flatMap(item -> type.read(item).stream()).toList();
        if (values.size() != items.size() || (!isList() && values.size() != 1)) {
            return Optional.empty();
        }
        return Optional.of(isList() ? values : values.getFirst());
    }

    String refusal(RawTable.Entry entry) {
        return "%s is not %s%s"
                .formatted(
                        entry.toToml(), allowed(), Spelling.hint(entry.value().toString(), type.words()));
    }

    String write(Object value) {
        return value instanceof List<?> items
                ? items.stream().map(type::write).collect(Collectors.joining(", ", "[", "]"))
                : type.write(value);
    }

    private boolean isList() {
        return attribute.getCardinality() != 0;
    }

    private static ValueType typeOf(AD attribute, String words) {
        String[] options = attribute.getOptionValues();
        if (options != null && options.length > 0) {
            return new ValueType.Choice(List.of(options));
        }
        Optional<BigDecimal> min = Optional.ofNullable(attribute.getMin()).map(BigDecimal::new);
        Optional<BigDecimal> max = Optional.ofNullable(attribute.getMax()).map(BigDecimal::new);
        if (words.endsWith(MICROS)) {
            return new ValueType.Time(
                    min.map(BigDecimal::longValue).orElse(0L),
                    max.map(BigDecimal::longValue).orElse(DAY_MICROS));
        }
        LongFunction<ValueType> whole = limit -> new ValueType.Whole(
                min.map(BigDecimal::longValue).orElse(-limit),
                max.map(BigDecimal::longValue).orElse(limit),
                Editor.isHex(words));
        return switch (attribute.getType()) {
            case AttributeDefinition.BOOLEAN -> new ValueType.Flag();
            case AttributeDefinition.BYTE -> whole.apply(Byte.MAX_VALUE);
            case AttributeDefinition.SHORT -> whole.apply(Short.MAX_VALUE);
            case AttributeDefinition.INTEGER -> whole.apply(Integer.MAX_VALUE);
            case AttributeDefinition.LONG -> whole.apply(Long.MAX_VALUE);
            case AttributeDefinition.FLOAT, AttributeDefinition.DOUBLE ->
                new ValueType.Decimal(
                        min.map(BigDecimal::doubleValue).orElse(-Double.MAX_VALUE),
                        max.map(BigDecimal::doubleValue).orElse(Double.MAX_VALUE));
            default -> textType(words);
        };
    }

    private static ValueType textType(String words) {
        if (KEY_KEY.matcher(words).matches()) {
            return new ValueType.KeyName();
        }
        if (PIN_KEY.matcher(words).matches()) {
            return new ValueType.Text("a pin's name or number", Setting::pinName);
        }
        return PART_KEY.matcher(words).matches()
                ? new ValueType.Text("a part's name", Document::plainName)
                : new ValueType.Text("text", text -> text);
    }

    /** A Raspberry Pi's pins are printed as BCM 17 and GPIO 17 too. */
    private static String pinName(String written) {
        String name = written.strip().toUpperCase(Locale.ROOT);
        Matcher pin = BOARD_PIN.matcher(name);
        return pin.matches() ? "GPIO" + pin.group(1) : name;
    }
}
