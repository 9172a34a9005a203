package dev.pinion.test.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A transcript's lines, by kind. An expected one may hold {@code *} for any field and {@code lo..hi} for a range. */
record Transcript(Map<String, List<List<String>>> byKind) {
    private static final Set<String> UNTIMED = Set.of("reply", "ir-out", "ir-raw");

    static Transcript of(String text) {
        Map<String, List<List<String>>> byKind = new TreeMap<>();
        text.lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .flatMap(line -> unpack(List.of(line.split("\\s+"))))
                .forEach(words -> byKind.computeIfAbsent(words.get(1), _ -> new ArrayList<>())
                        .add(words));
        return new Transcript(byKind);
    }

    /** Asserts that an actual transcript matches this one. Raw pulses are compared only if this one has some. */
    void assertMatchedBy(Transcript actual) {
        Set<String> kinds = new TreeSet<>(actual.byKind.keySet());
        kinds.removeIf(kind -> kind.equals("ir-raw") && !byKind.containsKey(kind));
        assertThat(kinds).isEqualTo(byKind.keySet());
        byKind.forEach((kind, lines) -> {
            List<List<String>> got = actual.byKind.get(kind);
            for (int i = 0; i < Math.min(lines.size(), got.size()); i++) {
                assertThat(matches(kind, lines.get(i), got.get(i)))
                        .withFailMessage("expected %s%n but got %s", lines.get(i), got.get(i))
                        .isTrue();
            }
            assertThat(got).as(kind).hasSameSizeAs(lines);
        });
    }

    private static boolean matches(String kind, List<String> want, List<String> got) {
        boolean onTime =
                UNTIMED.contains(kind) || new BigDecimal(want.get(0)).compareTo(new BigDecimal(got.get(0))) == 0;
        return onTime
                && want.size() == got.size()
                && IntStream.range(2, want.size()).allMatch(i -> {
                    boolean hex = kind.equals("reply") || kind.equals("keys") || (kind.equals("joystick") && i >= 5);
                    String[] range = want.get(i).split("\\.\\.");
                    if (range.length == 1) {
                        return want.get(i).equals("*") || want.get(i).equals(got.get(i));
                    }
                    long value = Long.parseLong(got.get(i), hex ? 16 : 10);
                    return value >= Long.parseLong(range[0]) && value <= Long.parseLong(range[1]);
                });
    }

    /** How many raw pulses share a report is free, so each becomes a line of its own. */
    private static Stream<List<String>> unpack(List<String> words) {
        if (!String.join(" ", words).matches("\\S+ reply 00 a2 0[1-9] .*")) {
            return Stream.of(words);
        }
        return IntStream.range(0, Integer.parseInt(words.get(4))).mapToObj(i -> {
            int pulse = Integer.parseInt(words.get(6 + 2 * i) + words.get(5 + 2 * i), 16);
            return List.of(words.get(0), "ir-raw", String.valueOf(pulse & 1), String.valueOf((pulse & ~1) * 2));
        });
    }
}
