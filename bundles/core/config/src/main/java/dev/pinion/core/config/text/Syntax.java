package dev.pinion.core.config.text;

import java.util.List;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlWriteOptions;

/** A text that has been parsed as TOML. */
record Syntax(TomlParseResult toml, Folded folded) {
    private static final Pattern LINE_NUMBER = Pattern.compile("(?<=line )\\d{1,9}");

    /** Parses a text with any line ends. Only the first error is reported, as the later ones mostly follow from it. */
    static Syntax parse(String file, String text) {
        Folded folded = new Folded(text.indexOf('\r') < 0 ? text : text.replaceAll("(?<!\r)\r++\n|\r", "\n"));
        TomlParseResult toml = Toml.parse(folded.text());
        if (!toml.hasErrors()) {
            return new Syntax(toml, folded);
        }
        TomlParseError error = toml.errors().getFirst();
        int line = error.position().line();
        String written = folded.text().lines().skip(line - 1L).findFirst().orElse("");
        String message = LINE_NUMBER
                .matcher(String.valueOf(error.getMessage()))
                .replaceAll(number -> String.valueOf(folded.origin(Integer.parseInt(number.group()))));
        String advice = message.contains("previously defined")
                ? message + "; keep one of the two"
                : Slips.advice(written).orElse(message);
        String shown = written.strip().replaceAll("\\p{Cc}", " ");
        shown = shown.length() > 60 ? shown.substring(0, 60) + "..." : shown;
        throw Fault.refusal(
                file, List.of(new Fault(folded.origin(line), "", shown.isEmpty() ? advice : shown + ": " + advice)));
    }

    /** Returns the line of a key in one of its tables. */
    int line(TomlTable table, String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return position == null ? 1 : folded.origin(position.line());
    }

    /** Writes it out, with whatever has been changed in {@link #toml}. Lines end in LF. */
    String write() {
        return folded.unfold(toml.toToml(TomlWriteOptions.defaults().withLineSeparator("\n")));
    }
}
