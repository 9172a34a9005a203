package dev.pinion.input.pinscape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HiddenFallTest {
    @Test
    void aStrokeFallsAndEverythingElseIsPassedOn() {
        assertThat(follow(3200, 3200, -533, -533, -533, -533, -533, 0))
                .containsExactly(3200, 3200, 2240, 1439, 639, -160, -533, 0);
        assertThat(follow(0, 900, 400, -100, -400, 0)).containsExactly(0, 900, 400, -100, -400, 0);
    }

    /** Takes reports that are 4 ms apart. */
    private static int[] follow(int... positions) {
        HiddenFall fall = new HiddenFall();
        return IntStream.range(0, positions.length)
                .map(i -> fall.follow(positions[i], i * 4_000_000L))
                .toArray();
    }
}
