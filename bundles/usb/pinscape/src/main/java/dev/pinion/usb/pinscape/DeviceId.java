package dev.pinion.usb.pinscape;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The 80 bits by which PC tools tell one device from another, and file its backups. */
final class DeviceId {
    static final int BYTES = 10;

    private static final List<Path> SOURCES = Stream.of(
                    "/sys/firmware/devicetree/base/serial-number", "/etc/machine-id", "/proc/sys/kernel/hostname")
            .map(Path::of)
            .toList();

    private DeviceId() {}

    /** Hashes the board's serial number, which outlasts a new SD card, or else the best that the system has. */
    static byte[] ofThisMachine() {
        String source = SOURCES.stream()
                .map(DeviceId::read)
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
        UUID hash = UUID.nameUUIDFromBytes(("pinion " + source).getBytes(UTF_8));
        return ByteBuffer.allocate(BYTES)
                .putShort((short) (hash.getMostSignificantBits() >> 48))
                .putLong(hash.getLeastSignificantBits())
                .array();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException _) {
            return "";
        }
    }
}
