package dev.pinion.core.config.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.api.settings.Change;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoldedTest {
    private static final String OLD_PORTS = "\n  # [port.old]\n# label = \"\"\"\n".repeat(1000);
    private static final String HEAD = "format = 1\n[port.a]\nnumber = 1 # '''\n";

    @ParameterizedTest
    @ValueSource(strings = {"# a comment\n", "\n", " \t\n", "# one\n# two\n\n"})
    void theParserGetsAFewLinesOfAnyRun(String lines) {
        String text = lines.repeat(5000) + "a = [\n" + lines.repeat(5000) + "]\n" + lines.repeat(5000);
        Folded folded = new Folded(text);

        assertThat(folded.text().lines().count()).isLessThanOrEqualTo(2 + 3 * Folded.LONGEST_RUN);
        assertThat(folded.unfold(folded.text())).isEqualTo(text);
    }

    @Test
    void linesKeepTheirNumbers() {
        assertThat(Document.parse("f", HEAD + OLD_PORTS + "[port.b]\n").tables())
                .extracting(RawTable::line)
                .containsExactly(2, 3004);
        assertThatThrownBy(
                        () -> Document.parse("f", "format = 1\n" + OLD_PORTS + "[nudge]\n" + OLD_PORTS + "[nudge]\n"))
                .hasMessageContainingAll("f:6003: ", "previously defined at line 3002,");
    }

    @Test
    void anEditKeepsEveryComment() {
        String text = HEAD + OLD_PORTS + "\n[port.b]\nnumber = 2\n" + OLD_PORTS;
        Document edited = Editor.apply(Document.parse("f", text), List.of(new Change.SetNumber("port.b", "number", 3)));

        assertThat(edited.text()).isEqualTo(text.replace("number = 2", "number = 3"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"\"\"", "'''"})
    void aStringOfManyLinesIsLeftAlone(String quotes) {
        String label = "# not a comment\n\n".repeat(20);
        Document document = Document.parse("f", HEAD + "label = " + quotes + label + quotes + "\n" + OLD_PORTS);

        assertThat(document.tables().getFirst().entries())
                .extractingByKey("label")
                .isEqualTo(new RawTable.Entry(4, label));
    }
}
