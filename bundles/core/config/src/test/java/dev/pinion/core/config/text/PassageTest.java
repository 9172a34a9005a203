package dev.pinion.core.config.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.settings.Change;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is parsed or edited by itself comes out as if the whole file had been. */
class PassageTest {
    private static final String TEXT = """
            # My cabinet
            format = 1
            port.inline = { number = 1, pin = "GPIO4" } # a lamp
            features = ["sim"]
            port.dotted.number = 2
            port.dotted.pin = 7
            tv = { delay = "7s" }

            # The knocker
            [port.knocker]   # loud
              number = 3 # as in DOF
              # never longer
              time_limit = "100ms"
              label = \"""
            [port.fake]
            # no comment\"""

            # between

            # The plunger
            [plunger]
            driver = "adc"
            [button]
            left = { pin = 5, key = "A" }
            "right one" = { pin = 6 }

            [nudge]
            range = 2
            [nudge.other]
            [Output."my Chip"]
            ports = [
              "a",
              "b",
            ]
            pin = 1""";
    private static final List<String> LINES = List.of(
            "",
            "# remark",
            "pin = 9",
            "number = 4",
            "PIN = 2",
            "[port.new]",
            "[button]",
            "[plunger]",
            "x = {}",
            "other = 1",
            "features = []",
            "label = \"\"\"",
            "]",
            "port.inline = { pin = 2 }",
            "port = { inline = { pin = 2 } }",
            "left = { pin = 8 }",
            "tv = { }",
            "pin = \r");

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void aChangedLineIsReadAsByAWholeParse(String end) {
        Document before = Document.parse("f", TEXT.replace("\n", end));
        List<String> lines = TEXT.lines().toList();
        int alone = 0;
        for (int at = 0; at < lines.size(); at++) {
            for (String line : LINES) {
                for (int dropped = 0; dropped <= 1; dropped++) {
                    String text = Stream.of(
                                    lines.subList(0, at), List.of(line), lines.subList(at + dropped, lines.size()))
                            .flatMap(List::stream)
                            .collect(Collectors.joining(end));
                    Optional<Document> quick = Passage.ofChange(before, text).flatMap(passage -> passage.follow(text));
                    if (quick.isPresent()) {
                        assertThat(describe(quick.get())).as(text).isEqualTo(describe(Document.parse("f", text)));
                        alone++;
                    }
                }
            }
        }
        assertThat(alone).isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void anEditIsWrittenAsIntoTheWholeText(String end) {
        Document before = Document.parse("f", TEXT.replace("\n", end));
        for (RawTable table : before.tables()) {
            for (String key : List.of("pin", "number", "time_limit", "ports", "fresh")) {
                String name = table.name();
                for (Change change : List.of(
                        new Change.SetNumber(name, key, 77),
                        new Change.SetText(name, key, "a\n[b]"),
                        new Change.SetTexts(name, key, List.of("x")),
                        new Change.Unset(name, key))) {
                    assertThat(describe(Editor.apply(before, List.of(change))))
                            .as(change.toString())
                            .isEqualTo(describe(Editor.applyToWhole(before, List.of(change))));
                }
            }
        }
    }

    @Test
    void theOtherTablesAreNotParsedAgain() {
        Document before = Document.parse("f", TEXT);

        Document edited = Editor.apply(before, List.of(new Change.SetNumber("button.left", "pin", 9)));
        Document typed = before.followedBy("f", TEXT.replace("\"adc\"", "\"ads1115\""));

        assertThat(edited.tables().getLast()).isSameAs(before.tables().getLast());
        assertThat(typed.tables().getLast()).isSameAs(before.tables().getLast());
    }

    private static String describe(Document document) {
        return document.text()
                + Stream.concat(Stream.of(document.top()), document.tables().stream())
                        .map(table -> table.name() + "@" + table.line()
                                + table.entries().entrySet().stream()
                                        .map(entry -> entry.getKey() + "@"
                                                + entry.getValue().line() + "="
                                                + entry.getValue().toToml())
                                        .toList())
                        .toList();
    }
}
