package dev.pinion.console.replay;

import dev.pinion.lib.home.Spelling;
import dev.pinion.lib.pinscape.Variable;
import dev.pinion.lib.pinscape.Variables;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads a scenario's text. A fault is an {@link IllegalArgumentException} that names the file and the line. */
final class ScenarioParser {
    /** An hour takes about a minute to play; beyond a day, the time is surely a slip. */
    private static final BigDecimal LONGEST_MILLIS = BigDecimal.valueOf(86_400_000);

    private final Variables variables = new Variables();
    private final List<Scenario.Step> steps = new ArrayList<>();
    private final Deque<String> words = new ArrayDeque<>();

    private ScenarioParser() {}

    static Scenario parse(String file, String text) {
        ScenarioParser parser = new ScenarioParser();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                parser.line(lines.get(i));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        return new Scenario(parser.variables, List.copyOf(parser.steps));
    }

    private void line(String line) {
        Pattern.compile("\\H+")
                .matcher(line.split("#", 2)[0].toLowerCase(Locale.ROOT))
                .results()
                .forEach(word -> words.add(word.group()));
        if (words.isEmpty()) {
            return;
        }
        String first = words.remove();
        if (first.equals("var")) {
            require(steps.isEmpty(), "var lines come before the first timed line");
            byte[] bytes = bytes(7);
            variables.set(Variable.at(bytes, 0), Variables.valueAt(bytes, 0));
        } else {
            steps.add(new Scenario.Step(time(first), event()));
        }
        require(words.isEmpty(), "there is one word too many: " + words.peek());
    }

    private BigDecimal time(String word) {
        require(word.matches("\\d{1,12}(\\.\\d{1,20})?"), word + " is neither var nor a time in milliseconds");
        BigDecimal millis = new BigDecimal(word);
        require(millis.compareTo(LONGEST_MILLIS) <= 0, "a scenario lasts at most a day");
        require(
                steps.isEmpty() || millis.compareTo(steps.getLast().millis()) >= 0,
                "the time " + word + " goes backwards");
        return millis;
    }

    private Scenario.Event event() {
        return switch (oneOf("host", "button", "plunger", "accel", "usb", "power", "ir", "probe")) {
            case "power" -> new Scenario.Power(oneOf("on", "off").equals("on"));
            case "ir" -> new Scenario.Flash(atLeastOne(() -> number(1, Integer.MAX_VALUE)));
            case "host" -> new Scenario.HostMessage(ByteBuffer.wrap(bytes(8)));
            case "button" ->
                new Scenario.Contact(number(1, 48), oneOf("down", "up").equals("down"));
            case "plunger" -> new Scenario.PlungerAt(number(0, 65535));
            case "accel" -> new Scenario.Acceleration(milliG(), milliG(), milliG());
            case "usb" -> new Scenario.Cable(oneOf("connect", "disconnect").equals("connect"));
            default ->
                new Scenario.Probe(atLeastOne(() -> Scenario.Subject.valueOf(
                        oneOf("ports", "joystick", "keys", "relay").toUpperCase(Locale.ROOT))));
        };
    }

    private <T> List<T> atLeastOne(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (!words.isEmpty());
        return items;
    }

    private int milliG() {
        return number(-1_000_000, 1_000_000);
    }

    private byte[] bytes(int count) {
        require(words.size() == count, "expected %d bytes, found %d".formatted(count, words.size()));
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            String word = words.remove();
            require(word.matches("\\p{XDigit}{1,2}"), word + " is not a byte in hexadecimal");
            bytes[i] = (byte) Integer.parseInt(word, 16);
        }
        return bytes;
    }

    private int number(int min, int max) {
        String word = Objects.requireNonNullElse(words.poll(), "nothing");
        boolean valid = word.matches("[-+]?\\d{1,10}") && Long.parseLong(word) >= min && Long.parseLong(word) <= max;
        require(valid, "expected a whole number from %d to %d, found %s".formatted(min, max, word));
        return Integer.parseInt(word);
    }

    private String oneOf(String... choices) {
        String word = Objects.requireNonNullElse(words.poll(), "the end of the line");
        if (!List.of(choices).contains(word)) {
            throw new IllegalArgumentException(word + " is not expected here" + Spelling.hint(word, List.of(choices)));
        }
        return word;
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException(fault);
        }
    }
}
