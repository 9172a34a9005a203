package dev.pinion.tool.setup.rehearsal;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.settings.SettingsCheck;
import dev.pinion.api.settings.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a rehearsal has found, each at the key that is to be changed. */
final class Findings {
    private static final Pattern PIN_KEY = Pattern.compile("(.*_)?pins?");
    private static final Pattern TEXT = Pattern.compile("\"([^\"]+)\"");

    private final Set<SettingsCheck.Problem> problems = new LinkedHashSet<>();

    /** A pin that a table names. */
    record Pin(String key, String name) {}

    /** Lists the pins in the keys that end in "pin" or "pins". */
    static List<Pin> pinsOf(Table table) {
        return table.written().entrySet().stream()
                .filter(setting -> PIN_KEY.matcher(setting.getKey()).matches())
                .flatMap(setting -> TEXT.matcher(setting.getValue())
                        .results()
                        .map(text -> new Pin(setting.getKey(), text.group(1))))
                .toList();
    }

    void add(Table table, String key, String message) {
        problems.add(new SettingsCheck.Problem(table, key, message));
    }

    /** Adds the reason for which a part would fail. */
    void fail(Table table, String reason) {
        List<String> words = List.of(reason.split(";", 2)[0].split("[\\s,]+|: ", -1));
        String key = pinsOf(table).stream()
                .filter(pin -> reason.contains("pin " + pin.name() + " ")
                        || words.getFirst().equals(pin.name()))
                .map(Pin::key)
                .findFirst()
                .or(() -> Stream.of(
                                reason.startsWith("I2C") ? "address" : "",
                                reason.startsWith("SPI") ? "chip_select" : "",
                                words.contains("I2C") || words.contains("SPI") ? "bus" : "")
                        .filter(usual -> table.written().containsKey(usual))
                        .findFirst())
                .orElse("driver");
        fail(table, key, reason);
    }

    void fail(Table table, String key, String reason) {
        add(table, key, "would fail: " + reason + cure(reason));
    }

    /** Tries a claim, and adds its refusal. */
    void attempt(Table table, String key, Runnable claim) {
        try {
            claim.run();
        } catch (HardwareException e) {
            fail(table, key, String.valueOf(e.getMessage()));
        }
    }

    List<SettingsCheck.Problem> list() {
        return List.copyOf(problems);
    }

    private static String cure(String reason) {
        if (!reason.contains(" is wanted by both ")) {
            return "";
        }
        if (reason.startsWith("I2C")) {
            return "; give one of them another address or bus";
        }
        return reason.startsWith("SPI")
                ? "; give one of them another chip_select or bus"
                : "; move one of them to a free pin";
    }
}
