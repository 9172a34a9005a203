package dev.pinion.core.config.schema;

import dev.pinion.api.cabinet.Key;
import dev.pinion.api.settings.Times;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.RawTable;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How one kind of value is read from the file and written back. */
sealed interface ValueType {
    /** Converts what the file holds to what the component gets, or returns nothing if it is not allowed. */
    Optional<Object> read(Object written);

    /** Writes a component's value as TOML. */
    String write(Object value);

    /** Says what is allowed. */
    String allowed();

    /** Lists the words that a slip may have been aiming at. */
    default List<String> words() {
        return List.of();
    }

    /** True or false. */
    record Flag() implements ValueType {
        @Override
        public Optional<Object> read(Object written) {
            String word = Document.plainName(written.toString());
            return word.equals("true") || word.equals("false") ? Optional.of(Boolean.valueOf(word)) : Optional.empty();
        }

        @Override
        public String write(Object value) {
            return value.toString();
        }

        @Override
        public String allowed() {
            return "true or false";
        }
    }

    /** A whole number. */
    record Whole(long min, long max, boolean hex) implements ValueType {
        private static final Pattern DIGITS = Pattern.compile("-?\\d{1,18}|0x\\p{XDigit}{1,15}");

        @Override
        public Optional<Object> read(Object written) {
            String digits = Document.plainName(written.toString());
            if (!DIGITS.matcher(digits).matches()) {
                return Optional.empty();
            }
            long value = digits.startsWith("0x") ? Long.decode(digits) : Long.parseLong(digits);
            return value >= min && value <= max ? Optional.of(value) : Optional.empty();
        }

        @Override
        public String write(Object value) {
            return hex ? "0x%02X".formatted((Long) value) : value.toString();
        }

        @Override
        public String allowed() {
            return "a whole number from " + write(min) + " to " + write(max);
        }
    }

    /** A number with a fraction. */
    record Decimal(double min, double max) implements ValueType {
        @Override
        public Optional<Object> read(Object written) {
            String digits = written.toString().strip();
            double value = written instanceof Number || digits.matches("-?\\d{1,18}(\\.\\d{1,18})?")
                    ? Double.parseDouble(digits)
                    : Double.NaN;
            return value >= min && value <= max ? Optional.of(value) : Optional.empty();
        }

        @Override
        public String write(Object value) {
            return value.toString();
        }

        @Override
        public String allowed() {
            return "a number from " + min + " to " + max;
        }
    }

    /** A time, which components get in microseconds. */
    record Time(long minMicros, long maxMicros) implements ValueType {
        @Override
        public Optional<Object> read(Object written) {
            return Times.parseMicros(written.toString()).stream()
                    .filter(micros -> micros >= minMicros && micros <= maxMicros)
                    .<Object>mapToObj(Long::valueOf)
                    .findFirst();
        }

        @Override
        public String write(Object value) {
            return RawTable.quote(Times.format((Long) value));
        }

        @Override
        public String allowed() {
            return minMicros == 0
                    ? "\"off\" or a time with its unit, up to " + write(maxMicros)
                    : "a time with its unit, from " + write(minMicros) + " to " + write(maxMicros);
        }
    }

    /** One of a few words or numbers. */
    record Choice(List<String> values) implements ValueType {
        @Override
        public Optional<Object> read(Object written) {
            return values.stream()
                    .filter(value -> word(value).equals(word(written.toString())))
                    .<Object>map(value -> value)
                    .findFirst();
        }

        @Override
        public String write(Object value) {
            String word = word(value.toString());
            return word.matches("\\d+") ? word : RawTable.quote(word);
        }

        @Override
        public String allowed() {
            return values.stream().map(this::write).collect(Collectors.joining(", ", "one of ", ""));
        }

        List<String> spellings() {
            return values.stream().map(Choice::word).toList();
        }

        private static String word(String value) {
            return Document.plainName(value).replace('_', '-');
        }
    }

    /** The name of a key. */
    record KeyName() implements ValueType {
        @Override
        public Optional<Object> read(Object written) {
            return Key.named(written.toString()).map(Key::toString);
        }

        @Override
        public String write(Object value) {
            return RawTable.quote(value.toString());
        }

        @Override
        public String allowed() {
            return "a key such as \"A\", \"LeftShift\", \"VolumeUp\" or \"Joystick1\"";
        }

        @Override
        public List<String> words() {
            return Key.names();
        }
    }

    /** Text, or a name that is brought to one spelling. A number stands for its digits. */
    record Text(String allowed, UnaryOperator<String> spelling) implements ValueType {
        @Override
        public Optional<Object> read(Object written) {
            return written instanceof String || written instanceof Long
                    ? Optional.of(spelling.apply(written.toString()))
                    : Optional.empty();
        }

        @Override
        public String write(Object value) {
            return RawTable.quote(value.toString());
        }
    }
}
