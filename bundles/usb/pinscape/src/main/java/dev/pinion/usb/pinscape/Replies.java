package dev.pinion.usb.pinscape;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.usb.Reports;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The wire format of every answer. Each begins with a marker whose top bit sets it apart from a state report. */
final class Replies {
    private static final int PLUNGER = 0x87FF;
    private static final int CONFIGURATION = 0x8800;
    private static final int DEVICE_ID = 0x9000;
    private static final int BUTTONS = 0xA100;

    /** Saved settings are loaded; SBX and PBX, nudge options, save status, report timing, chimes and velocities. */
    private static final int CAPABILITIES = 0x7F;

    /** The Config Tool shows 16384 less this as the memory in use; a KL25Z's limit does not apply here. */
    private static final int FREE_BYTES = 16384;

    private static final int BUTTON_SLOTS = 48;
    private static final int NO_READING = 0xFFFF;

    private final Reports reports;
    private final byte[] bytes = new byte[Descriptors.REPORT_BYTES];
    private final ByteBuffer reply = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);

    Replies(Reports reports) {
        this.reports = reports;
    }

    void configuration(int ports, int unit, Plunger.Snapshot plunger) {
        begin(CONFIGURATION)
                .u16(ports)
                .u16(unit - 1)
                .u16(plunger.span().rest())
                .u16(plunger.span().pulled());
        u8((int) (plunger.releaseMicros() / 1000))
                .u8(CAPABILITIES)
                .u16(FREE_BYTES)
                .send();
    }

    /** Type 1 is the processor's ID. Type 2 is that of the KL25Z's debug chip, and zeros say that it is unknown. */
    void deviceId(int type, byte[] id) {
        begin(DEVICE_ID).u8(type);
        if (type == 1) {
            reply.put(id);
        }
        send();
    }

    void buttons(Buttons buttons) {
        long closed = 0;
        for (int slot = 1; slot <= BUTTON_SLOTS; slot++) {
            closed |= buttons.isClosed(slot) ? 1L << (slot - 1) : 0;
        }
        begin(BUTTONS).u8(BUTTON_SLOTS);
        reply.putLong(closed);
        send();
    }

    void plunger(Plunger.Snapshot info, int speed) {
        Plunger.Reading reading = info.reading().orElse(new Plunger.Reading(NO_READING, NO_READING, 0, 0));
        // The flags say: the right way round, perhaps calibrating, and a speed follows. No pixels, and no timings.
        begin(PLUNGER).u8(0).u16(0).u16(reading.filtered()).u8(0x09 | (info.calibrating() ? 0x04 : 0));
        reply.position(14);
        u16(speed).send();
        begin(PLUNGER).u8(1).u16(info.scale()).u16(reading.windowLow()).u16(reading.windowHigh());
        u16(reading.raw()).send();
    }

    private Replies begin(int marker) {
        Arrays.fill(bytes, (byte) 0);
        reply.clear();
        return u16(marker);
    }

    private Replies u8(int value) {
        reply.put((byte) value);
        return this;
    }

    private Replies u16(int value) {
        reply.putShort((short) value);
        return this;
    }

    private void send() {
        reports.reply(bytes);
    }
}
