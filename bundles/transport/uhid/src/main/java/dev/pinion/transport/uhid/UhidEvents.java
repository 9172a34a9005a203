package dev.pinion.transport.uhid;

import dev.pinion.api.usb.UsbFunction;
import dev.pinion.api.usb.UsbIdentity;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The layouts of {@code struct uhid_event}: a type, and then a packed request. The kernel pads a short one. */
final class UhidEvents {
    static final int BYTES = 4380;

    static final int OUTPUT = 6;
    static final int GET_REPORT = 9;
    static final int SET_REPORT = 13;

    static final int OUTPUT_DATA = 4;
    static final int OUTPUT_SIZE = 4100;
    static final int SET_REPORT_TYPE = 9;
    static final int SET_REPORT_SIZE = 10;
    static final int SET_REPORT_DATA = 12;
    static final int OUTPUT_REPORT = 1;

    private static final int GET_REPORT_REPLY = 10;
    private static final int CREATE = 11;
    private static final int INPUT = 12;
    private static final int SET_REPORT_REPLY = 14;
    private static final short BUS_USB = 3;

    private UhidEvents() {}

    /** Writes the request for a device, named as Linux names a USB one. Like the others, it returns the length. */
    static int create(ByteBuffer event, UsbIdentity identity, UsbFunction.Hid hid, int number) {
        byte[] descriptor = hid.descriptor().toBytes();
        event.clear().putInt(CREATE);
        text(event, identity.manufacturer() + " " + identity.product(), 128);
        text(event, "pinion/input" + number, 64);
        text(event, identity.serial(), 64);
        return event.putShort((short) descriptor.length)
                .putShort(BUS_USB)
                .putInt(identity.vendorId())
                .putInt(identity.productId())
                .putInt(identity.release())
                .putInt(0)
                .put(descriptor)
                .position();
    }

    static int input(ByteBuffer event, byte[] report, int length) {
        return event.clear()
                .putInt(INPUT)
                .putShort((short) length)
                .put(report, 0, length)
                .position();
    }

    /** Turns a request for a report into its answer: the report's ID, and then zeros, which are a device at rest. */
    static int answerGet(ByteBuffer event, int inputBytes) {
        byte id = event.get(8);
        int length = id == 0 ? inputBytes + 1 : inputBytes;
        return event.putInt(0, GET_REPORT_REPLY)
                .position(8)
                .putShort((short) 0)
                .putShort((short) length)
                .put(id)
                .put(new byte[length - 1])
                .position();
    }

    /** Turns a request to set a report into its acknowledgement. */
    static int answerSet(ByteBuffer event) {
        return event.putInt(0, SET_REPORT_REPLY).position(8).putShort((short) 0).position();
    }

    private static void text(ByteBuffer event, String text, int room) {
        event.put(Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), room - 1))
                .put((byte) 0);
    }
}
