package dev.pinion.tool.bench;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.time.Task;
import dev.pinion.libc.Errno;
import dev.pinion.libc.Libc;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * One of the named pipes in the home. What is written is a frame of 40 bytes: the time of the write, the time at which
 * the latest edge or message had been read, and up to 24 bytes of data.
 */
final class Pipe {
    static final int FRAME_BYTES = 40;
    static final int DATA = 16;

    private static volatile long readNanos;

    private final int fd;
    private final MemorySegment buffer = Libc.memory(FRAME_BYTES);

    Pipe(Path path) {
        fd = Libc.open(path, Libc.O_RDWR);
        if (fd < 0) {
            throw new HardwareException(path + ": " + Errno.describe(fd));
        }
    }

    /** Opens one until the run ends. */
    Pipe(DriverContext context, Path path) {
        this(path);
        context.onStop(this::close);
    }

    void close() {
        Libc.close(fd);
    }

    /** Hands each record of a size to a reader, on a lane that waits for them. */
    void readEach(DriverContext context, String lane, int size, Consumer<MemorySegment> reader) {
        Task[] self = new Task[1];
        self[0] = context.task(lane, () -> {
            if (Libc.read(fd, buffer, size) == size) {
                readNanos = System.nanoTime();
                reader.accept(buffer);
                self[0].wake();
            }
        });
        self[0].wake();
    }

    void write(byte[] data, int length) {
        MemorySegment.copy(data, 0, buffer, JAVA_BYTE, DATA, Math.min(length, FRAME_BYTES - DATA));
        buffer.set(JAVA_LONG, 8, readNanos);
        buffer.set(JAVA_LONG, 0, System.nanoTime());
        Libc.write(fd, buffer, FRAME_BYTES);
    }
}
