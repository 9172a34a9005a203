package dev.pinion.board.linux;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.pinion.api.board.EdgeListener;
import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.Driver;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Registration;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import dev.pinion.libc.Errno;
import dev.pinion.libc.Libc;
import java.lang.foreign.MemorySegment;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Waits on one lane for the edges of every input. Each request is separate, so adding a button disturbs no other. */
final class EdgeReader {
    private static final Logger LOG = LoggerFactory.getLogger(EdgeReader.class);

    private static final int EPOLL_ADD = 1;
    private static final int EPOLL_REMOVE = 2;
    private static final int READABLE = 1;

    /** {@code struct epoll_event} is packed on x86-64 alone. */
    private static final int READY_DATA = System.getProperty("os.arch").equals("amd64") ? 4 : 8;

    private static final int READY_BYTES = READY_DATA + 8;
    private static final int BATCH = 64;

    // struct gpio_v2_line_event, which begins with its time on the monotonic clock
    private static final int EVENT_BYTES = 48;
    private static final int EVENT_ID = 8;
    private static final int EVENT_OFFSET = 12;
    private static final int RISING = 1;

    private final int epoll = Libc.epollCreate();
    private final int stop = Libc.eventfd();
    private final MemorySegment ready = Libc.memory((long) BATCH * READY_BYTES);
    private final MemorySegment events = Libc.memory((long) BATCH * EVENT_BYTES);
    private final Lane lane;
    private final Task server;
    private volatile Watch[] watches = {};
    private int nextToken = 1;
    private boolean ended;

    EdgeReader(Scheduler scheduler) {
        control(EPOLL_ADD, stop, 0);
        lane = scheduler.lane(Driver.EDGE_LANE);
        server = lane.task(this::serve);
        server.wake();
    }

    /** Passes on a request's edges until the result is closed, which also closes the request. */
    synchronized Registration watch(LineRequest request, int[] offsets, EdgeListener listener) {
        Watch watch = new Watch(nextToken++, request, offsets, listener);
        watches = Stream.concat(Stream.of(watches), Stream.of(watch)).toArray(Watch[]::new);
        int result = control(EPOLL_ADD, request.fd(), watch.token);
        if (result < 0) {
            forget(watch);
            throw new HardwareException("the pin cannot be watched: " + Errno.describe(result));
        }
        return watch;
    }

    void close() {
        Libc.signal(stop);
        lane.run(() -> {
            ended = true;
            Libc.close(epoll);
            Libc.close(stop);
        });
        lane.close();
    }

    private synchronized void forget(Watch watch) {
        watches = Stream.of(watches).filter(other -> !other.equals(watch)).toArray(Watch[]::new);
    }

    private int control(int operation, int fd, int token) {
        MemorySegment event = Libc.memory(16);
        event.set(JAVA_INT, 0, READABLE);
        event.set(JAVA_INT, READY_DATA, token);
        return Libc.epollControl(epoll, operation, fd, event);
    }

    /** Each round is a task, at whose end the thread can carry its edges on to the PC. */
    private void serve() {
        if (ended) {
            return;
        }
        int count = Libc.epollWait(epoll, ready, BATCH);
        if (count < 0 && count != -Errno.EINTR) {
            throw new HardwareException("waiting for edges failed: " + Errno.describe(count));
        }
        for (long i = 0; i < count; i++) {
            int token = ready.get(JAVA_INT, i * READY_BYTES + READY_DATA);
            if (token == 0) {
                return;
            }
            for (Watch watch : watches) {
                if (watch.token == token) {
                    watch.read();
                }
            }
        }
        server.wake();
    }

    private final class Watch implements Registration {
        private final int token;
        private final LineRequest request;
        private final int[] offsets;
        private final EdgeListener listener;
        private boolean closed;

        Watch(int token, LineRequest request, int[] offsets, EdgeListener listener) {
            this.token = token;
            this.request = request;
            this.offsets = offsets;
            this.listener = listener;
        }

        /** The lock only keeps the descriptor from being closed, and its number reused, during a read. */
        synchronized void read() {
            int bytes = closed ? 0 : Libc.read(request.fd(), events, BATCH * EVENT_BYTES);
            if (bytes < 0 && bytes != -Errno.EINTR) {
                LOG.warn("A GPIO input has gone: {}", Errno.describe(bytes));
                control(EPOLL_REMOVE, request.fd(), token);
            }
            for (long at = 0; at < bytes; at += EVENT_BYTES) {
                int index = 0;
                while (offsets[index] != events.get(JAVA_INT, at + EVENT_OFFSET)) {
                    index++;
                }
                try {
                    listener.onLevel(index, events.get(JAVA_INT, at + EVENT_ID) == RISING, events.get(JAVA_LONG, at));
                } catch (RuntimeException | Error e) {
                    // Every other input's edges come through this thread.
                    LOG.error("An edge listener failed", e);
                }
            }
        }

        @Override
        public void close() {
            forget(this);
            synchronized (this) {
                closed = true;
                control(EPOLL_REMOVE, request.fd(), token);
                request.close();
            }
        }
    }
}
