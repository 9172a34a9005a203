package dev.pinion.libc;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Tells whether a program has a file open for writing, which Java's own watch service cannot. Not thread-safe. */
public final class Writers implements AutoCloseable {
    private static final CFunction FCNTL = CFunction.named("fcntl");
    private static final CFunction INOTIFY_INIT = CFunction.named("inotify_init1");
    private static final CFunction ADD_WATCH = CFunction.named("inotify_add_watch");

    private static final int F_SETSIG = 10;
    private static final int F_SETLEASE = 1024;
    private static final int F_RDLCK = 0;

    /** A writer that comes while the lease is held raises a signal. The usual one would end the program. */
    private static final int SIGURG = 23;

    private static final int IN_MODIFY = 0x02;
    private static final int IN_CLOSE_WRITE = 0x08;
    private static final int IN_MOVED_TO = 0x80;
    private static final int EVENT_HEAD_BYTES = 16;

    private final Path file;
    private final int events = INOTIFY_INIT.call(Libc.O_NONBLOCK | Libc.O_CLOEXEC, 0, 0);
    private final MemorySegment buffer = Libc.memory(4096);
    private Optional<Path> watched = Optional.empty();
    private int watch = -1;
    private int lastEvent = IN_CLOSE_WRITE;

    public Writers(Path file) {
        this.file = file;
    }

    /** Catches up with what has happened to the file, and to the one that it links to. Call it now and then. */
    public void listen() {
        try (Arena arena = Arena.ofConfined()) {
            Path real = Files.isSymbolicLink(file) ? file.toRealPath() : file.toAbsolutePath();
            watched = Optional.ofNullable(real.getFileName());
            long directory =
                    arena.allocateFrom(String.valueOf(real.getParent())).address();
            watch = ADD_WATCH.call(events, directory, IN_MODIFY | IN_CLOSE_WRITE | IN_MOVED_TO);
        } catch (IOException _) {
            watched = Optional.empty();
        }
        for (int length = read(); length > 0; length = read()) {
            for (int at = 0; at < length; at += EVENT_HEAD_BYTES + buffer.get(JAVA_INT, at + 12)) {
                boolean named = buffer.get(JAVA_INT, at) == watch && buffer.get(JAVA_INT, at + 12) > 0;
                if (named && watched.map(Path::toString).equals(Optional.of(buffer.getString(at + EVENT_HEAD_BYTES)))) {
                    lastEvent = buffer.get(JAVA_INT, at + 4);
                }
            }
        }
    }

    /** The kernel grants a read lease only on a file without writers, but only to its owner; others go by events. */
    public boolean isOpen() {
        listen();
        int fd = Libc.open(file, Libc.O_RDONLY | Libc.O_NONBLOCK);
        int lease = fd < 0 ? fd : FCNTL.call(fd, F_SETSIG, SIGURG);
        lease = lease < 0 ? lease : FCNTL.call(fd, F_SETLEASE, F_RDLCK);
        if (fd >= 0) {
            Libc.close(fd);
        }
        return lease == -Errno.EAGAIN || (lease < 0 && lastEvent == IN_MODIFY);
    }

    /** Tells whether the file was written elsewhere and then renamed, and so is as whole as its writer meant it. */
    public boolean cameWhole() {
        return lastEvent == IN_MOVED_TO;
    }

    @Override
    public void close() {
        Libc.close(events);
    }

    private int read() {
        return Libc.read(events, buffer, (int) buffer.byteSize());
    }
}
