package dev.pinion.test.rig;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The keys and buttons that the kernel's own HID parser makes of the device's reports. */
final class InputEvents implements AutoCloseable {
    private static final int EVENT_BYTES = 24;
    private static final int KEY = 1;
    private static final int AUTO_REPEAT = 2;

    private final List<FileChannel> nodes = new ArrayList<>();
    private final List<String> events = new CopyOnWriteArrayList<>();

    InputEvents() throws IOException {
        try (DirectoryStream<Path> devices = Files.newDirectoryStream(Path.of("/sys/class/input"), "event*")) {
            for (Path device : devices) {
                if (Files.readString(device.resolve("device/name")).contains("Pinscape")) {
                    FileChannel node = FileChannel.open(Path.of("/dev/input").resolve(device.getFileName()));
                    nodes.add(node);
                    Thread.ofPlatform().daemon().start(() -> read(node));
                }
            }
        }
    }

    /** Returns each event so far, as the kernel's key code and "down" or "up". */
    List<String> seen() {
        return List.copyOf(events);
    }

    @Override
    public void close() throws IOException {
        for (FileChannel node : nodes) {
            node.close();
        }
    }

    private void read(FileChannel node) {
        ByteBuffer event = ByteBuffer.allocate(EVENT_BYTES).order(ByteOrder.nativeOrder());
        try {
            while (node.read(event.clear()) == EVENT_BYTES) {
                if (event.getShort(16) == KEY && event.getInt(20) != AUTO_REPEAT) {
                    events.add(event.getShort(18) + (event.getInt(20) == 1 ? " down" : " up"));
                }
            }
        } catch (IOException _) {
            events.add("gone");
        }
    }
}
