package dev.pinion.usb.pinscape;

import dev.pinion.api.usb.Reports;
import java.util.Arrays;

/** Writes answers, one at a time. Each begins with a marker whose top bit sets it apart from a state report. */
final class Reply {
    private final Reports reports;
    private final byte[] bytes = new byte[Descriptors.REPORT_BYTES];
    private int length;

    Reply(Reports reports) {
        this.reports = reports;
    }

    Reply begin(int marker) {
        Arrays.fill(bytes, (byte) 0);
        length = 0;
        return u16(marker);
    }

    Reply u8(int value) {
        return number(value, 1);
    }

    Reply u16(int value) {
        return number(value, 2);
    }

    /** Adds the low bytes of a number, lowest first. */
    Reply number(long value, int count) {
        for (int i = 0; i < count; i++) {
            bytes[length++] = (byte) (value >> (8 * i));
        }
        return this;
    }

    void send() {
        reports.reply(bytes);
    }
}
