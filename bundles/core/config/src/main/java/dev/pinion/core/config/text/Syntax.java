package dev.pinion.core.config.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses TOML, and explains the slips that builders make in it. */
final class Syntax {
    private static final Pattern CURLY_QUOTE = Pattern.compile("^[^#]*[\u2018\u2019\u201C\u201D\u201E]");
    private static final Pattern ODD_SPACE = Pattern.compile("^[^#]*[\\p{Zs}\\p{Cf}&&[^ ]]");
    private static final Pattern CAPITAL_FLAG = Pattern.compile("(?i)^[^#=]*=\\s*(true|false|yes|no)\\s*(#.*)?$");
    private static final Pattern BARE_TEXT = Pattern.compile("^[^#=]*=\\s*(\\w[\\w. ]*?)\\s*(#.*)?$");

    private Syntax() {}

    /** Parses a text with any line ends. Only the first error is reported, as the later ones mostly follow from it. */
    static TomlParseResult parse(String file, String text) {
        String unix = text.replaceAll("\r+\n|\r", "\n");
        TomlParseResult toml = Toml.parse(unix);
        if (!toml.hasErrors()) {
            return toml;
        }
        TomlParseError error = toml.errors().getFirst();
        int line = error.position().line();
        String written = unix.lines().skip(line - 1L).findFirst().orElse("");
        String message = String.valueOf(error.getMessage());
        String advice = message.contains("previously defined")
                ? message
                : advice(written).orElse(message);
        String shown = written.strip().replaceAll("\\p{Cc}", " ");
        shown = shown.length() > 60 ? shown.substring(0, 60) + "..." : shown;
        throw Fault.refusal(file, List.of(new Fault(line, "", shown.isEmpty() ? advice : shown + ": " + advice)));
    }

    private static Optional<String> advice(String line) {
        if (CURLY_QUOTE.matcher(line).find()) {
            return Optional.of("use straight quotes (\"), not curly ones");
        }
        if (ODD_SPACE.matcher(line).find()) {
            return Optional.of("the line has a non-breaking or invisible space; type it again");
        }
        if (CAPITAL_FLAG.matcher(line).find()) {
            return Optional.of("write true or false, in lower case");
        }
        Matcher bare = BARE_TEXT.matcher(line);
        return bare.find() && !bare.group(1).matches("\\d+")
                ? Optional.of("put the value in quotes, as in \"" + bare.group(1) + "\"")
                : Optional.empty();
    }
}
