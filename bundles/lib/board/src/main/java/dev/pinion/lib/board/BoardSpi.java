package dev.pinion.lib.board;

import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProvider;
import dev.pinion.api.board.HardwareException;
import java.util.Arrays;

/** Pi4J's SPI device over a back end. Every call is one assertion of chip select. Use it on one lane. */
final class BoardSpi extends SpiBase {
    private final Holdings.Held<Backend.SpiDevice> device;
    private final byte[] frame = new byte[Backend.MAX_TRANSFER_BYTES];

    BoardSpi(SpiProvider provider, SpiConfig config, Holdings.Held<Backend.SpiDevice> device) {
        super(provider, config);
        this.device = device;
        this.isOpen = true;
    }

    @Override
    public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int length) {
        write(write, writeOffset, length);
        System.arraycopy(frame, 0, read, readOffset, length);
        return length;
    }

    @Override
    public int write(byte value) {
        frame[0] = value;
        return write(frame, 0, 1);
    }

    @Override
    public int write(byte[] data, int offset, int length) {
        System.arraycopy(data, offset, frame, 0, checked(length));
        device.get().transfer(frame, length);
        return length;
    }

    @Override
    public int read() {
        read(frame, 0, 1);
        return frame[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        Arrays.fill(frame, 0, checked(length), (byte) 0);
        return transfer(frame, 0, buffer, offset, length);
    }

    @Override
    public void close() {
        super.close();
        device.close();
    }

    @Override
    public Spi shutdownInternal(Context context) {
        close();
        return this;
    }

    private int checked(int length) {
        if (length > frame.length) {
            throw new HardwareException("%s: a transfer holds at most %d bytes".formatted(name(), frame.length));
        }
        return length;
    }
}
