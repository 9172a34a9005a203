package dev.pinion.input.evdev;

import dev.pinion.api.board.HardwareException;
import dev.pinion.lib.libc.Errno;
import dev.pinion.lib.libc.Libc;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** An open {@code /dev/input/event} node. */
final class EventDevice implements DeviceState, AutoCloseable {
    private static final long GRAB = 0x40044590L;
    private static final long GET_KEYS = 0x80604518L;
    private static final long GET_AXIS = 0x80184540L;

    // struct input_event
    private static final int EVENT_BYTES = 24;
    private static final int TYPE = 16;
    private static final int CODE = 18;
    private static final int VALUE = 20;

    private static final int SYNC = 0;
    private static final int DROPPED = 3;

    private final Path node;
    private final int fd;
    private final MemorySegment events = Libc.memory(64 * EVENT_BYTES);
    private final MemorySegment answer = Libc.memory(Control.KEYS / 8);
    private final long[] minimum = new long[Control.AXES];
    private final long[] maximum = new long[Control.AXES];

    private EventDevice(Path node, int fd) {
        this.node = node;
        this.fd = fd;
        for (int axis = 0; axis < Control.AXES && Libc.ioctl(fd, GET_AXIS + axis, answer) >= 0; axis++) {
            minimum[axis] = answer.get(ValueLayout.JAVA_INT, 4);
            maximum[axis] = answer.get(ValueLayout.JAVA_INT, 8);
        }
    }

    /** Finds the node for a path, or for part of a name among the devices in a sysfs directory. */
    static Path find(Path devices, String wanted) {
        if (wanted.startsWith("/")) {
            return Path.of(wanted);
        }
        Map<Path, String> names = names(devices);
        List<Path> found = nodesWhere(names, name -> name.equalsIgnoreCase(wanted));
        if (found.isEmpty()) {
            found = nodesWhere(names, name -> name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)));
        }
        if (found.size() != 1) {
            String all = names.entrySet().stream()
                    .map(entry -> entry.getKey() + " \"" + entry.getValue() + "\"")
                    .collect(Collectors.joining(", "));
            throw new HardwareException("%s named \"%s\"; there are: %s"
                    .formatted(
                            found.isEmpty() ? "no input device is" : "several input devices are",
                            wanted,
                            all.isEmpty() ? "none" : all));
        }
        return found.getFirst();
    }

    static EventDevice open(Path node) {
        int fd = Libc.open(node, Libc.O_RDONLY | Libc.O_NONBLOCK);
        if (fd < 0) {
            throw new HardwareException(node + ": " + Errno.describe(fd)
                    + (fd == -Errno.EACCES ? "; add the user to the group input" : ""));
        }
        EventDevice device = new EventDevice(node, fd);
        if (Libc.ioctl(fd, GET_KEYS, device.answer) < 0) {
            device.close();
            throw new HardwareException(node + " is not an input event device");
        }
        return device;
    }

    int fd() {
        return fd;
    }

    void grab() {
        check(Libc.ioctl(fd, GRAB, 1));
    }

    /** Passes on the events that are waiting. It returns true, or throws if the device has gone. */
    boolean read(Controls controls) {
        int bytes = Libc.read(fd, events, Integer.MAX_VALUE);
        if (bytes != -Errno.EAGAIN && bytes != -Errno.EINTR) {
            check(bytes);
        }
        boolean dropped = false;
        for (long at = 0; at < bytes; at += EVENT_BYTES) {
            int type = events.get(ValueLayout.JAVA_CHAR, at + TYPE);
            int code = events.get(ValueLayout.JAVA_CHAR, at + CODE);
            dropped |= type == SYNC && code == DROPPED;
            if (type >= Control.KEY && type <= Control.ABSOLUTE) {
                controls.take(type, code, events.get(ValueLayout.JAVA_INT, at + VALUE));
            }
        }
        if (dropped) {
            controls.refresh();
        }
        return true;
    }

    @Override
    public int value(int type, int code) {
        if (type == Control.KEY) {
            check(Libc.ioctl(fd, GET_KEYS, answer));
            return answer.get(ValueLayout.JAVA_BYTE, code / 8) >> (code % 8) & 1;
        }
        return Libc.ioctl(fd, GET_AXIS + code, answer) < 0 ? 0 : answer.get(ValueLayout.JAVA_INT, 0);
    }

    @Override
    public int side(int axis, int value) {
        long fromCentre = 2L * value - minimum[axis] - maximum[axis];
        return 2 * Math.abs(fromCentre) > maximum[axis] - minimum[axis] ? Long.signum(fromCentre) : 0;
    }

    @Override
    public void close() {
        Libc.close(fd);
    }

    private void check(int result) {
        if (result < 0) {
            throw new HardwareException(
                    node + ": " + (result == -Errno.ENODEV ? "it was unplugged" : Errno.describe(result)));
        }
    }

    private static List<Path> nodesWhere(Map<Path, String> names, Predicate<String> wanted) {
        return names.entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Map<Path, String> names(Path devices) {
        Map<Path, String> names = new TreeMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(devices, "event*")) {
            for (Path entry : entries) {
                names.put(
                        Path.of("/dev/input").resolve(entry.getFileName()),
                        new String(Files.readAllBytes(entry.resolve("device/name")), StandardCharsets.UTF_8).strip());
            }
        } catch (IOException e) {
            throw new HardwareException("the input devices in " + devices + " cannot be listed", e);
        }
        return names;
    }
}
