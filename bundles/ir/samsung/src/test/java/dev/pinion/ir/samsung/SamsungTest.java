package dev.pinion.ir.samsung;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.ir.IrCode;
import java.util.List;
import org.junit.jupiter.api.Test;

class SamsungTest {
    @Test
    void aRealRemotesCodeIsSentWithItsRest() {
        assertThat(sent(0xFA0570020L)).hasSize(77).element(35).isEqualTo(4500);
    }

    @Test
    void anyOtherIsSentAsAPinscapeWould() {
        assertThat(sent(0x0A0570020L)).hasSize(75).element(35).isEqualTo(1500);
    }

    private static List<Integer> sent(long bits) {
        return new Samsung()
                .sender(new IrCode.Coded(21, false, bits), false)
                .next(0, true)
                .orElseThrow()
                .pulses();
    }
}
