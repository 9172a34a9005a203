package dev.pinion.api.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChannelBankTest {
    private final List<String> writes = new ArrayList<>();
    private final ChannelBank bank =
            new ChannelBank(4, 255, (values, first, last) -> writes.add(Arrays.toString(values) + first + last));

    @Test
    void theFirstWriteHasEveryOffLevelAndLaterOnesOnlyChanges() {
        bank.open(new Wire("relay", "1", true));
        OutputChip.Channel lamp = bank.open(new Wire("lamp", "2", false));
        bank.flush();
        bank.flush();
        lamp.set(9);
        bank.flush();
        assertThat(writes).containsExactly("[0, 255, 0, 0]03", "[0, 255, 9, 0]22");
    }

    @Test
    void aChannelHasOneOwnerAtATime() {
        OutputChip.Channel first = bank.open(new Wire("port.a", "3", false));
        assertThatThrownBy(() -> bank.open(new Wire("port.b", "3", false)))
                .hasMessage("pin 3 is wanted by both port.a and port.b");
        first.close();
        assertThat(bank.open(new Wire("port.b", "3", false)).steps()).isEqualTo(255);
        assertThatThrownBy(() -> bank.open(new Wire("port.c", "GPIO4", false))).hasMessageContaining("pins are 0 to 3");
    }
}
