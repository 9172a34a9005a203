package dev.pinion.test.rig;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;

/** A button encoder with eight buttons, a stick's X axis and a wheel, plugged into the board until it is closed. */
final class Gamepad implements AutoCloseable {
    private static final int CREATE = 11;
    private static final int INPUT = 12;
    private static final byte[] DESCRIPTOR = HexFormat.of()
            .parseHex("05010904A101" + "05091901290815002501750195088102" + "050109301581257F750895018102" + "09388106"
                    + "C0");

    private final FileChannel uhid = FileChannel.open(Path.of("/dev/uhid"), StandardOpenOption.WRITE);

    Gamepad() throws IOException {
        uhid.write(event().putInt(CREATE)
                .put("Rig Encoder".getBytes(StandardCharsets.UTF_8))
                .position(260)
                .putShort((short) DESCRIPTOR.length)
                .putShort((short) 3)
                .position(280)
                .put(DESCRIPTOR)
                .flip());
    }

    void report(int buttons, int x, int wheel) throws IOException {
        uhid.write(event().putInt(INPUT)
                .putShort((short) 3)
                .put((byte) buttons)
                .put((byte) x)
                .put((byte) wheel)
                .flip());
    }

    @Override
    public void close() throws IOException {
        uhid.close();
    }

    private static ByteBuffer event() {
        return ByteBuffer.allocate(512).order(ByteOrder.nativeOrder());
    }
}
