package dev.pinion.test.rig;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/** The kernel's infrared loopback, on which whatever is sent is also received. */
final class Air implements AutoCloseable {
    private static final Path DEVICE = Path.of("/dev/lirc0");

    private final FileChannel receiver = FileChannel.open(DEVICE);
    private final List<Integer> marks = new CopyOnWriteArrayList<>();

    Air() throws IOException {
        Thread.ofPlatform().daemon().start(this::listen);
    }

    /** Sends a frame of NEC with these bytes. */
    static void flashNec(int... bytes) throws IOException {
        ByteBuffer pulses = ByteBuffer.allocate(4 * 67)
                .order(ByteOrder.nativeOrder())
                .putInt(9000)
                .putInt(4500);
        IntStream.range(0, 32)
                .forEach(bit -> pulses.putInt(560).putInt((bytes[bit / 8] >> (bit % 8) & 1) == 1 ? 1680 : 560));
        try (OutputStream emitter = new FileOutputStream(DEVICE.toFile())) {
            emitter.write(pulses.putInt(560).array());
        }
    }

    /** Returns the length of each mark so far. */
    List<Integer> marks() {
        return List.copyOf(marks);
    }

    @Override
    public void close() throws IOException {
        receiver.close();
    }

    private void listen() {
        ByteBuffer sample = ByteBuffer.allocate(4).order(ByteOrder.nativeOrder());
        try {
            while (receiver.read(sample.clear()) == 4) {
                if (sample.getInt(0) >>> 24 == 1) {
                    marks.add(sample.getInt(0) & 0xFFFFFF);
                }
            }
        } catch (IOException _) {
            marks.add(-1);
        }
    }
}
