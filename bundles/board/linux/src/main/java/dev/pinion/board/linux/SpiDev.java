package dev.pinion.board.linux;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import com.pi4j.io.spi.SpiMode;
import dev.pinion.lib.board.Backend;
import dev.pinion.lib.libc.Libc;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;

/** One {@code /dev/spidevB.C}. */
final class SpiDev implements Backend.SpiDevice {
    private static final long SET_MODE = 0x40016B01L;
    private static final long ONE_MESSAGE = 0x40206B00L;

    // struct spi_ioc_transfer
    private static final int SEND = 0;
    private static final int RECEIVE = 8;
    private static final int LENGTH = 16;
    private static final int HERTZ = 20;
    private static final int BITS_PER_WORD = 26;

    private final DeviceFile file;
    private final MemorySegment buffer = Libc.memory(Backend.MAX_TRANSFER_BYTES);
    private final MemorySegment transfer = Libc.memory(32);

    SpiDev(int bus, int chipSelect, SpiMode mode, int hertz) {
        Path node = Path.of("/dev/spidev" + bus + "." + chipSelect);
        file = DeviceFile.open(Backend.spiName(bus, chipSelect), node, Libc.O_RDWR, "switch that SPI bus on", "spi");
        buffer.set(JAVA_BYTE, 0, (byte) mode.getMode());
        int result = Libc.ioctl(file.fd(), SET_MODE, buffer);
        if (result < 0) {
            file.close();
            file.check(result);
        }
        transfer.set(JAVA_LONG, SEND, buffer.address());
        transfer.set(JAVA_LONG, RECEIVE, buffer.address());
        transfer.set(JAVA_INT, HERTZ, hertz);
        transfer.set(JAVA_BYTE, BITS_PER_WORD, (byte) 8);
    }

    @Override
    public void transfer(byte[] data, int length) {
        MemorySegment.copy(data, 0, buffer, JAVA_BYTE, 0, length);
        transfer.set(JAVA_INT, LENGTH, length);
        file.check(Libc.ioctl(file.fd(), ONE_MESSAGE, transfer));
        MemorySegment.copy(buffer, JAVA_BYTE, 0, data, 0, length);
    }

    @Override
    public void close() {
        file.close();
    }
}
