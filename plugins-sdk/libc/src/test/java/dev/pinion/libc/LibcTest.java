package dev.pinion.libc;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LibcTest {
    private final MemorySegment buffer = Libc.memory(8);

    @Test
    void aFailureGivesItsOwnErrorNumber() {
        int full = Libc.open(Path.of("/dev/full"), Libc.O_RDWR);
        int empty = Libc.open(Path.of("/dev/ptmx"), Libc.O_RDWR | Libc.O_NONBLOCK);

        assertThat(Libc.write(full, buffer, 1)).as("ENOSPC").isEqualTo(-28);
        assertThat(Libc.read(full, buffer, 1)).isOne();
        assertThat(Libc.read(empty, buffer, 1)).isEqualTo(-Errno.EAGAIN);
        assertThat(Libc.ioctl(-1, 0, 0)).as("EBADF").isEqualTo(-9);
        assertThat(Libc.open(Path.of("/no/such/file"), Libc.O_RDONLY)).isEqualTo(-Errno.ENOENT);
        assertThat(List.of(Libc.close(full), Libc.close(empty))).containsOnly(0);
    }

    @Test
    void aWriteAllocatesNothingWithoutTheOptimisingCompiler() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int sink = Libc.open(Path.of("/dev/null"), Libc.O_WRONLY);
        long least = Long.MAX_VALUE;
        // Too few calls for that compiler. The first rounds have something to link.
        for (int round = 0; round < 20; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 10; i++) {
                Libc.write(sink, buffer, 8);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        Libc.close(sink);

        assertThat(least).isZero();
    }
}
