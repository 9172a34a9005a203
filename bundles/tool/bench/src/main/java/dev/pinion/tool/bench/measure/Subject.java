package dev.pinion.tool.bench.measure;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** The four named pipes of a program that is measured, and the delays that it has shown. */
final class Subject implements AutoCloseable {
    static final List<String> PIPES = List.of("edges", "messages", "reports", "pins");
    static final long PROBE_NANOS = 4_000_000;

    private static final int JOYSTICK_BUTTONS = 32;

    final Outlet reports;
    final Histogram inputs = new Histogram(3);
    final Histogram outputs = new Histogram(3);

    /** The part of an input's delay that passes before the program has the edge. */
    final Histogram wakeUps = new Histogram(3);

    private final Outlet pins;
    private final FileChannel edges;
    private final FileChannel messages;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(16).order(ByteOrder.nativeOrder());
    private int presses;
    private int bits;
    private int level;

    Subject(Path directory) throws IOException, InterruptedException {
        Files.createDirectories(directory);
        if (!Files.exists(directory.resolve("edges"))
                && new ProcessBuilder(Stream.concat(Stream.of("mkfifo"), PIPES.stream())
                                        .toList())
                                .directory(directory.toFile())
                                .inheritIO()
                                .start()
                                .waitFor()
                        != 0) {
            throw new IOException("named pipes cannot be made in " + directory);
        }
        edges = FileChannel.open(directory.resolve("edges"), StandardOpenOption.READ, StandardOpenOption.WRITE);
        messages = FileChannel.open(directory.resolve("messages"), StandardOpenOption.READ, StandardOpenOption.WRITE);
        reports = new Outlet(directory.resolve("reports"), 4);
        pins = new Outlet(directory.resolve("pins"), 0);
    }

    /** Moves the next joystick button, each far outside its lockout, and returns the nanoseconds until the report. */
    long press() throws IOException, InterruptedException {
        int button = presses++ % JOYSTICK_BUTTONS;
        bits ^= 1 << button;
        reports.forget();
        long start = System.nanoTime();
        edges.write(buffer.clear()
                .putLong(start)
                .putInt(button << 1 | (bits >>> button & 1))
                .putInt(bits)
                .flip());
        Outlet.Answer answer = reports.awaitChange();
        wakeUps.recordValue(Math.max(0, answer.readNanos() - start));
        return record(inputs, answer.writtenNanos() - start);
    }

    /** Switches port 1, and waits for its pin. */
    void switchPort() throws IOException, InterruptedException {
        level ^= 0xFF;
        buffer.clear().put(Traffic.probe(level)).flip();
        pins.forget();
        long start = System.nanoTime();
        messages.write(buffer);
        record(outputs, pins.awaitChange().writtenNanos() - start);
    }

    void send(byte[] message) throws IOException {
        messages.write(buffer.clear().put(message).flip());
    }

    void reset() {
        Stream.of(inputs, outputs, wakeUps).forEach(Histogram::reset);
    }

    @Override
    public void close() throws IOException {
        try (edges;
                messages;
                reports;
                pins) {
            reset();
        }
    }

    /** A late answer holds up the probes that were due meanwhile, so they are filled in. */
    private static long record(Histogram delays, long nanos) {
        delays.recordValueWithExpectedInterval(Math.max(0, nanos), PROBE_NANOS);
        return nanos;
    }
}
