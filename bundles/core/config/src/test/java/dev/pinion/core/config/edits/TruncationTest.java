package dev.pinion.core.config.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.settings.SettingsException;
import dev.pinion.core.config.text.Document;
import org.junit.jupiter.api.Test;

class TruncationTest {
    private static final String FILE = """
            format = 1
            [port.a]
            pin = 12
            active_low = true
            [port.b]
            pin = 13
            coil = true
            """;

    @Test
    void noCutThatLosesAnythingPassesForWhole() {
        int readable = 0;
        for (int cut = 0; cut < FILE.length() - 1; cut++) {
            try {
                assertThat(of(FILE.substring(0, cut)))
                        .as(FILE.substring(0, cut))
                        .isNotEqualTo(Truncation.NONE);
                readable++;
            } catch (SettingsException _) {
                // It is refused as it stands.
            }
        }
        assertThat(readable).isGreaterThan(10);
    }

    @Test
    void aCutInsideALineOrAnEarlierTableIsRefusedUnlessTheBuilderSaysThatItIsTheEnd() {
        String beforePolarity = FILE.substring(0, FILE.indexOf("active_low"));
        assertThat(of(beforePolarity)).isEqualTo(Truncation.LIKELY);
        assertThat(of(beforePolarity.replace("12", "11"))).isEqualTo(Truncation.LIKELY);
        assertThat(of(FILE.substring(0, FILE.indexOf("3\n")))).isEqualTo(Truncation.LIKELY);
        assertThat(of(beforePolarity + "# end\r\n")).isEqualTo(Truncation.NONE);
    }

    @Test
    void soIsACutCopyOfAnEditedFileAndOneThatHasLostItsEnd() {
        assertThat(of("format = 1\n[port.a]\nlabel = \"new\"\npin = 12\n")).isEqualTo(Truncation.LIKELY);
        assertThat(of("# new\nformat = 1\n[port.a]\nactive_low = true\npin = 1"))
                .isEqualTo(Truncation.LIKELY);
        assertThat(Truncation.of(
                        Document.parse("old", FILE + "# end\n"),
                        Document.parse("new", FILE.replace("coil = true\n", ""))))
                .isEqualTo(Truncation.LIKELY);
    }

    @Test
    void ordinaryEditsAreAtMostWaitedFor() {
        assertThat(of(FILE.replace("active_low = true\n", ""))).isEqualTo(Truncation.NONE);
        assertThat(of(FILE.substring(0, FILE.indexOf("\n[port.b]")))).isEqualTo(Truncation.POSSIBLE);
        assertThat(of(FILE.strip())).isEqualTo(Truncation.NONE);
        assertThat(of(FILE + "[port.c]\n")).isEqualTo(Truncation.NONE);
        assertThat(of(FILE.replace("coil = true\n", ""))).isEqualTo(Truncation.POSSIBLE);
        assertThat(of(FILE.substring(0, FILE.indexOf("[port.b]")))).isEqualTo(Truncation.POSSIBLE);
    }

    private static Truncation of(String text) {
        return Truncation.of(Document.parse("old", FILE), Document.parse("new", text));
    }
}
