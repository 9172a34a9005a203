package dev.pinion.api.usb;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReportDescriptorTest {
    @Test
    void rangesAreSignedSoThat255TakesTwoBytes() {
        assertThat(ReportDescriptor.EMPTY.range(0, 255).range(-4096, 70_000))
                .hasToString("15 00 26 ff 00 16 00 f0 27 70 11 01 00");
    }

    @Test
    void aCollectionHoldsItsFields() {
        assertThat(ReportDescriptor.EMPTY
                        .application(0xFF00, 1)
                        .output(8, 8, ReportDescriptor.VARIABLE)
                        .end())
                .hasToString("06 00 ff 09 01 a1 01 75 08 95 08 91 02 c0");
    }
}
