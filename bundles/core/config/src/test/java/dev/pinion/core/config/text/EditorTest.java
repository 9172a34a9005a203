package dev.pinion.core.config.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.settings.Change;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditorTest {
    private static final String TEXT = """
            # My cabinet
            format = 1

            [Port.Knocker] # loud
            Number   = 3   # in DOF
            pin = 'GPIO4'

            # The last one
            [nudge]
            driver = "mma8451q"
            """;

    @Test
    void aChangeKeepsCommentsSpellingAndOrder() {
        assertThat(edit(TEXT, new Change.SetNumber("port.knocker", "number", 4)))
                .isEqualTo(TEXT.replace("= 3", "= 4"));
    }

    @Test
    void aTableIsFoundWhenItsKindIsSpeltInTwoWays() {
        String mixed = TEXT + "[port.fan]\nnumber = 5\n";
        assertThat(edit(mixed, new Change.SetNumber("port.knocker", "number", 4)))
                .isEqualTo(mixed.replace("= 3", "= 4"));
        assertThat(edit(mixed, new Change.SetNumber("port.fan", "number", 6))).isEqualTo(mixed.replace("= 5", "= 6"));
        assertThat(edit(mixed, new Change.Remove("port.knocker")))
                .doesNotContain("Knocker")
                .contains("[port.fan]");
    }

    @Test
    void windowsLineEndsStay() {
        String windows = TEXT.replace("\n", "\r\n");
        assertThat(edit(windows, new Change.SetFlag("nudge", "x", true))).isEqualTo(windows + "x = true\r\n");
    }

    @Test
    void textStaysText() {
        String awkward = "a\"b\\c\n[evil]\n${x} é";
        Document edited = Document.parse("f", edit(TEXT, new Change.SetText("button.left flipper", "key", awkward)));
        assertThat(edited.tables())
                .extracting(RawTable::name)
                .containsExactly("port.knocker", "nudge", "button.left flipper");
        assertThat(edited.tables().getLast().entries().get("key").value()).isEqualTo(awkward);
    }

    @Test
    void keysAndTablesCanBeRemoved() {
        assertThat(edit(TEXT, new Change.Unset("port.knocker", "pin"))).isEqualTo(TEXT.replace("pin = 'GPIO4'\n", ""));
        assertThat(edit(TEXT, new Change.Remove("port.knocker")))
                .doesNotContainIgnoringCase("port")
                .contains("# The last one");
    }

    private static String edit(String text, Change change) {
        return Editor.apply(Document.parse("f", text), List.of(change)).text();
    }
}
