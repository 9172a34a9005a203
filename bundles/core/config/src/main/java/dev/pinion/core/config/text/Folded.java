package dev.pinion.core.config.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A text in which each long run of comments and blank lines is folded into a few lines. The TOML parser looks across
 * the rest of such a run from each of its lines, which takes minutes for a few thousand.
 */
final class Folded {
    /** A shorter run is left as it is. */
    static final int LONGEST_RUN = 6;

    private final List<String> lines;
    private final String marker;
    private final List<String> kept = new ArrayList<>();
    private final List<Integer> origins = new ArrayList<>();
    private final Map<String, String> folds = new HashMap<>();

    /** Folds a text whose lines end in LF. */
    Folded(String text) {
        lines = List.of(text.split("\n", -1));
        marker = "#fold-%x-".formatted(text.hashCode());
        String openString = "";
        int run = 0;
        int last = lines.size() - 1;
        for (int at = 0; at < last; at++) {
            String line = lines.get(at);
            if (!openString.isEmpty() || !(isBlank(line) || line.stripLeading().startsWith("#"))) {
                addRun(run, at);
                add(at, at + 1);
                run = at + 1;
                openString = openAfter(line, openString);
            }
        }
        addRun(run, last);
        add(last, last + 1);
    }

    String text() {
        return String.join("\n", kept);
    }

    /** Returns where a line of the folded text is in the whole one. Both count from 1. */
    int origin(int line) {
        return origins.get(Math.clamp(line, 1, origins.size()) - 1) + 1;
    }

    /** Puts the folded lines back into an edited copy of {@link #text}. */
    String unfold(String edited) {
        return Pattern.compile("(" + marker + "\\d+)")
                .matcher(edited)
                .replaceAll(fold -> Matcher.quoteReplacement(folds.getOrDefault(fold.group(1), fold.group())));
    }

    /** Its outer blank lines stay, as they decide which comments belong to the lines before and after it. */
    private void addRun(int from, int to) {
        if (to - from <= LONGEST_RUN) {
            IntStream.range(from, to).forEach(at -> add(at, at + 1));
            return;
        }
        int[] blanks =
                IntStream.range(from, to).filter(at -> isBlank(lines.get(at))).toArray();
        int start = from;
        if (blanks.length > 0) {
            for (int blank : IntStream.of(blanks[0], blanks[blanks.length - 1])
                    .distinct()
                    .toArray()) {
                add(start, blank);
                add(blank, blank + 1);
                start = blank + 1;
            }
        }
        add(start, to);
    }

    /** Adds some lines as one. */
    private void add(int from, int to) {
        if (from == to) {
            return;
        }
        origins.add(from);
        kept.add(to - from == 1 ? lines.get(from) : marker + from);
        if (to - from > 1) {
            folds.put(marker + from, String.join("\n", lines.subList(from, to)));
        }
    }

    private static boolean isBlank(String line) {
        return line.chars().allMatch(c -> c == ' ' || c == '\t');
    }

    /** Returns the quotes of the multi-line string that is open after a line, given those before it. */
    private static String openAfter(String line, String before) {
        String open = before;
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at);
            if (open.isEmpty()) {
                if (c == '#') {
                    break;
                }
                String triple = String.valueOf(c).repeat(3);
                open = c != '"' && c != '\'' ? "" : line.startsWith(triple, at) ? triple : String.valueOf(c);
                at += Math.max(1, open.length());
            } else if (c == '\\' && open.charAt(0) == '"') {
                at += 2;
            } else if (line.startsWith(open, at) && !(open.length() == 3 && line.startsWith(open, at + 1))) {
                at += open.length();
                open = "";
            } else {
                at++;
            }
        }
        return open.length() == 3 ? open : "";
    }
}
