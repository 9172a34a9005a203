package dev.pinion.console.tools;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds Pronto hex in any text, such as JSON or a list. A code is named by the last word before it. */
final class ProntoFile {
    private static final Pattern CODE = Pattern.compile("(?<![\\w])\\p{XDigit}{4}(?:\\s++\\w{4}(?!\\w|\\h*[:=])){3,}+");
    private static final Pattern NAME = Pattern.compile("([^\"\\n\\r:=,{]+?)[\"\\s:=,\\[]*\\z");

    /** The second word counts the carrier's period in these microseconds. */
    private static final double CLOCK_MICROS = 0.241246;

    private ProntoFile() {}

    static void read(String text, IrFile file) {
        Matcher run = CODE.matcher(text);
        int from = 0;
        while (run.find(from)) {
            IrFile.Place place = file.at(1
                    + (int) text.substring(0, run.start())
                            .chars()
                            .filter(c -> c == '\n')
                            .count());
            Matcher name = NAME.matcher(text.substring(Math.max(from, run.start() - 200), run.start()));
            String key = name.find() ? name.group(1).strip() : "";
            List<MatchResult> words =
                    Pattern.compile("\\w+").matcher(run.group()).results().toList();
            if (!words.stream().limit(4).allMatch(ProntoFile::isHex)) {
                from = run.start() + 4;
                continue;
            }
            int length = 4 + 2 * (value(words.get(2)) + value(words.get(3)));
            long found = words.stream().takeWhile(ProntoFile::isHex).count();
            if (found < length || value(words.get(1)) == 0) {
                throw place.damaged(
                        "this Pronto code should have a carrier and %d words, but has %d".formatted(length, found));
            }
            add(key, words.subList(0, length).stream().map(ProntoFile::value).toList(), file, place);
            from = run.start() + words.get(length - 1).end();
        }
    }

    private static void add(String key, List<Integer> words, IrFile file, IrFile.Place place) {
        if (words.getFirst() != 0) {
            file.skip(key, "only learned Pronto codes, which begin 0000, can be read", place);
            return;
        }
        double cycleMicros = words.get(1) * CLOCK_MICROS;
        List<Integer> pulses = words.stream()
                .skip(4)
                .map(cycles -> (int) Math.round(cycles * cycleMicros))
                .toList();
        file.add(key, (int) Math.round(1e6 / cycleMicros), pulses, List.of(), place);
    }

    private static boolean isHex(MatchResult word) {
        return word.group().matches("\\p{XDigit}{4}");
    }

    private static int value(MatchResult word) {
        return Integer.parseInt(word.group(), 16);
    }
}
