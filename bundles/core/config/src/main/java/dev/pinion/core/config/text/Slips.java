package dev.pinion.core.config.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The slips that builders make in a line of TOML, each with its cure. */
final class Slips {
    private record Slip(Pattern form, Function<MatchResult, String> cure) {
        Slip(String form, Function<MatchResult, String> cure) {
            this(Pattern.compile(form), cure);
        }

        Slip(String form, String cure) {
            this(form, _ -> cure);
        }
    }

    /** No line that a person typed is longer, and the patterns may go back over it. */
    private static final int LONGEST = 400;

    private static final String CURLY = "\u2018\u2019\u201C\u201D\u201E";

    /** A whole string, a comment, or the quote of a string that does not end. */
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|'[^']*'|#.*|[\"']");

    /** What each whole string is replaced by, so that no pattern looks into one. */
    private static final String STRING = "\uFFFC";

    private static final String VALUE = "(?:" + STRING + "|\\d[\\w.]*|true|false|\\])";

    /** In the order in which they are tried, on a line without its strings and its comment. */
    private static final List<Slip> SLIPS = List.of(
            new Slip("[" + CURLY + "]", "use straight quotes (\"), not curly ones"),
            new Slip("[\\p{Zs}\\p{Cf}&&[^ ]]", "the line has a non-breaking or invisible space; type it again"),
            new Slip("^[^\"']*?(?:(?<!:)//|/\\*)|^(?:;|--|(?i:rem) )|\\s;.*\\w", "a comment begins with #"),
            new Slip("^```", "remove this line, which came along from a web page"),
            new Slip("^([\\w-]+)\\s*:", key -> "write = in place of the colon, as in " + key.group(1) + " = ..."),
            new Slip("=\\s*[^\\s\"'\\[" + STRING + "][^\"'" + STRING + "]*[\"']$", "the opening quote is missing"),
            new Slip("[\"']", quote -> "a closing quote is missing; end the text with " + quote.group()),
            new Slip("^\\[[^\\]=,]*$", "a table's name ends with ]"),
            new Slip("^\\[\\s*([\\w-]+)[\\s.:/]+([^\\]" + STRING + "]*?)\\s*]$", Slips::tableName),
            new Slip("^([\\w-]+(?: +[\\w-]+)+)\\s*=", key -> "a key has no spaces; write " + joined(key.group(1))),
            new Slip("^([A-Za-z][\\w-]*)(?:\\s+[^=]*)?$", key -> "write a setting as " + key.group(1) + " = VALUE"),
            new Slip("=\\s*$", "the value is missing; give one, or remove the line"),
            new Slip("^[^=]*==", "write one =, not two"),
            new Slip(
                    "^[^=\\[{]*=\\s*(?:\\[.*]|[^\\[{,]*)\\s*([,;])$",
                    end -> "remove the " + end.group(1) + " at its end"),
            new Slip("(?i)^[^=]*=\\s*(true|false|yes|no)$", "write true or false, in lower case"),
            new Slip("\\[.*" + VALUE + "\\s+" + VALUE, "a comma is missing between two items of the list"),
            new Slip("=\\s*\\[(?:.*,)?\\s*([A-Za-z][\\w-]*)\\s*[,\\]]", item -> inQuotes(item.group(1))),
            new Slip("=\\s*\\[[^\\]]*$", "a list ends with ]"),
            new Slip("=\\s*" + VALUE + "\\s*,\\s*" + VALUE, "put a list in [ and ], and write a fraction with a point"),
            new Slip("=\\s*0+(\\d+)$", number -> "a number has no 0 in front; write " + number.group(1)),
            new Slip("^[^=]*=\\s*(?!\\d+$)(\\w[\\w. :+-]*)$", value -> inQuotes(value.group(1))));

    private Slips() {}

    /** Returns the cure for a line that the parser has refused, if its slip is a known one. */
    static Optional<String> advice(String line) {
        if (line.length() > LONGEST) {
            return Optional.empty();
        }
        String bare = QUOTED.matcher(line)
                .replaceAll(found ->
                        found.group().startsWith("#") ? "" : found.group().length() == 1 ? found.group() : STRING)
                .replaceAll("^[ \t]+|[ \t]+$", "");
        return SLIPS.stream()
                .flatMap(slip -> slip.form().matcher(bare).results().limit(1).map(slip.cure()))
                .findFirst()
                .or(() -> Optional.of("write each \\ in a text as \\\\, or put the text in single quotes")
                        .filter(_ -> line.matches("[^#]*\"[^\"]*\\\\.*")));
    }

    private static String tableName(MatchResult header) {
        String name = joined(header.group(2));
        return name.matches("[\\w.-]+")
                ? "a table's name has a dot after its kind, and no spaces; write [%s.%s]"
                        .formatted(header.group(1), name)
                : "put this name in quotes; write [%s.\"%s\"]".formatted(header.group(1), header.group(2));
    }

    private static String joined(String words) {
        return words.replaceAll("\\s+", "_");
    }

    private static String inQuotes(String value) {
        return "put the value in quotes, as in \"" + value + "\"";
    }
}
