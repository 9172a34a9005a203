package dev.pinion.libc;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import java.nio.file.Path;

/**
 * System calls that Java lacks. Each returns its result, or minus the error number. Those on segments do not allocate,
 * unless they end in {@code EAGAIN}.
 */
public final class Libc {
    public static final int O_RDONLY = 0;
    public static final int O_WRONLY = 1;
    public static final int O_RDWR = 2;
    public static final int O_NONBLOCK = 0x800;

    static final int O_CLOEXEC = 0x80000;
    private static final int MNT_DETACH = 2;
    private static final CFunction OPEN = CFunction.named("open");
    private static final CFunction IOCTL = CFunction.named("ioctl");
    private static final CFunction CLOSE = CFunction.named("close");
    private static final CFunction READ = CFunction.named("read");
    private static final CFunction WRITE = CFunction.named("write");
    private static final CFunction POLL = CFunction.named("poll");
    private static final CFunction EVENTFD = CFunction.named("eventfd");
    private static final CFunction SOCKET = CFunction.named("socket");
    private static final CFunction CONNECT = CFunction.named("connect");
    private static final CFunction UMOUNT = CFunction.named("umount2");
    private static final CFunction EPOLL_CREATE = CFunction.named("epoll_create1");
    private static final CFunction PREAD = CFunction.named("pread");
    private static final CFunction EPOLL_CTL = CFunction.named("epoll_ctl");
    private static final CFunction EPOLL_WAIT = CFunction.named("epoll_wait");
    private static final CFunction MOUNT = CFunction.named("mount");

    private Libc() {}

    /** Returns zeroed memory that lasts as long as it is reachable. */
    public static MemorySegment memory(long bytes) {
        return Arena.ofAuto().allocate(bytes, 8);
    }

    public static int open(Path file, int flags) {
        try (Arena arena = Arena.ofConfined()) {
            return OPEN.call(arena.allocateFrom(file.toString()).address(), flags | O_CLOEXEC, 0);
        }
    }

    public static int close(int fd) {
        return CLOSE.call(fd, 0, 0);
    }

    public static int read(int fd, MemorySegment buffer, int length) {
        return keeping(buffer, READ.callRepeatably(fd, buffer.address(), Math.min(length, buffer.byteSize()), 0));
    }

    /** Reads from the start of a file, wherever the last read ended. */
    public static int readAgain(int fd, MemorySegment buffer) {
        return keeping(buffer, PREAD.callRepeatably(fd, buffer.address(), buffer.byteSize(), 0));
    }

    public static int write(int fd, MemorySegment buffer, int length) {
        return keeping(buffer, WRITE.callRepeatably(fd, buffer.address(), Math.min(length, buffer.byteSize()), 0));
    }

    public static int ioctl(int fd, long request, MemorySegment argument) {
        return keeping(argument, IOCTL.callLightly(fd, request, argument.address(), 0));
    }

    public static int ioctl(int fd, long request, long argument) {
        return IOCTL.callLightly(fd, request, argument, 0);
    }

    /** Waits without limit on an array of {@code struct pollfd}. */
    static int poll(MemorySegment descriptors) {
        return keeping(descriptors, POLL.callRepeatably(descriptors.address(), descriptors.byteSize() / 8, -1, 0));
    }

    /** Waits a limited time for something to read. {@code scratch} has room for one {@code struct pollfd}. */
    public static int awaitReadable(int fd, MemorySegment scratch, int timeoutMillis) {
        scratch.set(JAVA_INT, 0, fd);
        scratch.set(JAVA_INT, 4, 1);
        return keeping(scratch, POLL.callRepeatably(scratch.address(), 1, timeoutMillis, 0));
    }

    static int socket(int family, int type) {
        return SOCKET.call(family, type | O_CLOEXEC, 0);
    }

    static int connect(int fd, MemorySegment address) {
        return keeping(address, CONNECT.call(fd, address.address(), address.byteSize()));
    }

    public static int eventfd() {
        return EVENTFD.call(0, O_CLOEXEC, 0);
    }

    /** Makes an event descriptor readable for good. */
    public static int signal(int eventfd) {
        MemorySegment one = memory(8);
        one.set(JAVA_LONG, 0, 1);
        return write(eventfd, one, 8);
    }

    public static int epollCreate() {
        return EPOLL_CREATE.call(O_CLOEXEC, 0, 0);
    }

    public static int epollControl(int epoll, int operation, int fd, MemorySegment event) {
        return keeping(event, EPOLL_CTL.call(epoll, operation, fd, event.address(), 0));
    }

    /** Waits without limit. */
    public static int epollWait(int epoll, MemorySegment events, int capacity) {
        return keeping(events, EPOLL_WAIT.callRepeatably(epoll, events.address(), capacity, -1));
    }

    public static int mount(String source, Path target, String type) {
        try (Arena arena = Arena.ofConfined()) {
            long from = arena.allocateFrom(source).address();
            return MOUNT.call(
                    from,
                    arena.allocateFrom(target.toString()).address(),
                    arena.allocateFrom(type).address(),
                    0,
                    0);
        }
    }

    public static int unmount(Path target) {
        try (Arena arena = Arena.ofConfined()) {
            return UMOUNT.call(arena.allocateFrom(target.toString()).address(), MNT_DETACH, 0);
        }
    }

    @SuppressWarnings("ReachabilityFenceUsage") // the call has returned by now, as its result is an argument
    static int keeping(MemorySegment memory, int result) {
        Reference.reachabilityFence(memory);
        return result;
    }
}
