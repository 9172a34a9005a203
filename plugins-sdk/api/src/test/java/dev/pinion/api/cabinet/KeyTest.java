package dev.pinion.api.cabinet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyTest {
    @ParameterizedTest
    @CsvSource({
        "a,KEYBOARD,0x04",
        "1,KEYBOARD,0x1E",
        "RETURN,KEYBOARD,0x28",
        "-,KEYBOARD,0x2D",
        "F12,KEYBOARD,0x45",
        "Up,KEYBOARD,0x52",
        "keypad_0,KEYBOARD,0x62",
        "F24,KEYBOARD,0x73",
        "right-shift,KEYBOARD,0xE5",
        "0x87,KEYBOARD,0x87",
        "volume down,MEDIA,0xEA",
        "button32,JOYSTICK,32"
    })
    void namesMeanTheirHidUsages(String name, Key.Kind kind, int code) {
        assertThat(Key.named(name)).contains(new Key(kind, code));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0x00", "Joystick33", "Shift"})
    void otherNamesMeanNothing(String name) {
        assertThat(Key.named(name)).isEmpty();
    }

    @Test
    void everyKeyboardUsageHasANameThatReadsBack() {
        assertThat(IntStream.rangeClosed(1, 255).mapToObj(code -> new Key(Key.Kind.KEYBOARD, code)))
                .allSatisfy(key -> assertThat(Key.named(key.toString())).contains(key));
    }
}
