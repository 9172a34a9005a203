package dev.pinion.core.config.text;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlipsTest {
    @Test
    void aPastedFenceIsNamed() {
        assertThatThrownBy(() -> Document.parse("f", "```toml\nformat = 1\n")).hasMessageContaining("remove this line");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [port.start lamp]           | write [port.start_lamp]
            [port start]                | write [port.start]
            [button.münze]              | write [button."münze"]
            [port.start                 | a table's name ends with ]
            key: "A"                    | write = in place of the colon
            // my buttons               | a comment begins with #
            // don't touch              | a comment begins with #
            key = "A" // left           | a comment begins with #
            ; old                       | a comment begins with #
            key = "A                    | a closing quote is missing; end the text with "
            key = "A # left             | a closing quote is missing
            key = A"                    | the opening quote is missing
            key "A"                     | write a setting as key = VALUE
            key =                       | the value is missing
            key = "A",                  | remove the , at its end
            number = 1;                 | remove the ; at its end
            active low = true           | write active_low
            coil = True                 | write true or false, in lower case
            pin = BCM 17                | as in "BCM 17"
            time_limit = 40ms           | as in "40ms"
            number = 07                 | write 7
            bundles = ["a" "b"]         | a comma is missing
            bundles = [output-gpio]     | as in "output-gpio"
            bundles = "a", "b"          | put a list in [ and ]
            label = "C:\\games"         | write each \\ in a text as \\\\
            format = 1                  | keep one of the two
            """)
    void aSlipIsRefusedWithItsCure(String line, String cure) {
        assertThatThrownBy(() -> Document.parse("f", "format = 1\n" + line + "\n"))
                .hasMessageContainingAll("f:2: ", cure);
    }
}
