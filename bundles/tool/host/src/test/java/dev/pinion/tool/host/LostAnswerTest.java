package dev.pinion.tool.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class LostAnswerTest {
    @Test
    void aQuestionWhoseAnswerLinuxHasDroppedIsAskedAgain() throws IOException {
        Pinscape device = new Pinscape(new Pinscape.Link() {
            private int questions;

            @Override
            public int read(byte[] report, int timeoutMillis) {
                report[1] = (byte) (questions > 1 ? 0x88 : 0);
                report[2] = 7;
                return 22;
            }

            @Override
            public void write(byte[] message) {
                questions++;
            }
        });

        assertThat(device.ports()).isEqualTo(7);
    }
}
