package dev.pinion.board.linux;

import dev.pinion.api.backend.Backend;
import dev.pinion.api.board.HardwareException;
import dev.pinion.libc.Errno;
import dev.pinion.libc.Libc;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Some channels of one converter, as its kernel driver streams them. The builder sets its rate and trigger. */
final class IioBuffer implements Backend.Stream {
    /** A tenth of a second of the fastest converters, so that a late reader loses nothing. */
    private static final int KERNEL_SCANS = 65_536;

    /** Waking for each scan would take the whole processor. */
    private static final int SCANS_PER_WAKE = 128;

    private final String name;
    private final Path directory;
    private final ScanElement[] elements;
    private final int scanBytes;
    private final DeviceFile file;
    private final MemorySegment memory = Libc.memory(32_768);
    private final ByteBuffer scans = memory.asByteBuffer();
    private final MemorySegment wait = Libc.memory(8);

    IioBuffer(List<String> pins) {
        name = String.join(", ", pins);
        String device = IioInput.deviceOf(pins.getFirst());
        if (!pins.stream().map(IioInput::deviceOf).allMatch(device::equals)) {
            throw new HardwareException(name + " must be channels of one converter");
        }
        directory = IioInput.DEVICES.resolve(device);
        elements = new ScanElement[pins.size()];
        file = DeviceFile.open(name, Path.of("/dev", device), Libc.O_NONBLOCK, "add the converter's overlay", "iio");
        try {
            Files.writeString(directory.resolve("buffer/enable"), "0");
            scanBytes = choose(pins);
            Files.writeString(directory.resolve("buffer/length"), String.valueOf(KERNEL_SCANS));
            Files.writeString(directory.resolve("buffer/watermark"), String.valueOf(SCANS_PER_WAKE));
            Files.writeString(directory.resolve("buffer/enable"), "1");
        } catch (IOException | HardwareException e) {
            file.close();
            throw new HardwareException(
                    name + ": the converter's buffer did not start; it needs these channels and a trigger ("
                            + e.getMessage() + ")",
                    e);
        }
    }

    @Override
    public int read(int[] values, int timeoutMillis) {
        Libc.awaitReadable(file.fd(), wait, timeoutMillis);
        int wanted = Math.min(values.length / elements.length, scans.capacity() / scanBytes);
        int length = Libc.read(file.fd(), memory, wanted * scanBytes);
        file.check(length == -Errno.EAGAIN || length == -Errno.EINTR ? 0 : length);
        int count = 0;
        for (int start = 0; start < length; start += scanBytes) {
            for (ScanElement element : elements) {
                values[count++] = element.read(scans, start);
            }
        }
        return count;
    }

    @Override
    public void close() {
        try (file) {
            Files.writeString(directory.resolve("buffer/enable"), "0");
        } catch (IOException e) {
            throw new HardwareException(name + ": the converter's buffer did not stop", e);
        }
    }

    /** Enables these channels and no others, and returns the length of a scan, which has them in order of index. */
    private int choose(List<String> pins) throws IOException {
        Path scan = directory.resolve("scan_elements");
        try (DirectoryStream<Path> switches = Files.newDirectoryStream(scan, "*_en")) {
            for (Path enable : switches) {
                Files.writeString(enable, "0");
            }
        }
        Map<Integer, String> byIndex = new TreeMap<>();
        for (String pin : pins) {
            String channel = IioInput.channelOf(pin);
            byIndex.put(
                    Integer.valueOf(
                            Files.readString(scan.resolve(channel + "_index")).strip()),
                    pin);
            Files.writeString(scan.resolve(channel + "_en"), "1");
        }
        int end = 0;
        int widest = 1;
        for (String pin : byIndex.values()) {
            String type = Files.readString(scan.resolve(IioInput.channelOf(pin) + "_type"));
            ScanElement element = ScanElement.parse(pin, type, end);
            elements[pins.indexOf(pin)] = element;
            end = element.offset() + element.bytes();
            widest = Math.max(widest, element.bytes());
        }
        return Math.ceilDiv(end, widest) * widest;
    }
}
