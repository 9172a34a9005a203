package dev.pinion.tool.bench;

import com.pi4j.io.i2c.I2C;
import dev.pinion.api.backend.Backend;
import dev.pinion.api.board.Hardware;
import java.util.Arrays;

/** An I2C bus at 400 kHz to simulated chips, whose transfers take their real time. */
public final class TimedBus implements Backend {
    private static final long CLOCK_NANOS = 2500;
    /** Eight bits and their acknowledgement. */
    private static final int BYTE_CLOCKS = 9;

    private final Hardware chips;
    private final int watched;
    private final Pipe pins;

    /** Creates one that tells a pipe of each write to a watched address, once the write has ended. */
    TimedBus(Hardware chips, int watched, Pipe pins) {
        this.chips = chips;
        this.watched = watched;
        this.pins = pins;
    }

    /** Returns how long a transfer takes: each half has a start and the address, and the whole has a stop. */
    public static long nanos(int written, int read) {
        int halves = read > 0 && written > 0 ? 2 : 1;
        return CLOCK_NANOS * (BYTE_CLOCKS * (halves + written + read) + halves + 1);
    }

    @Override
    public String pin(String name) {
        throw Backend.noPin(name, "none");
    }

    @Override
    public I2cDevice i2c(int bus, int address) {
        I2C chip = chips.i2c(bus, address);
        return new I2cDevice() {
            @Override
            public void transfer(byte[] write, int writeLength, byte[] read, int readOffset, int readLength) {
                long end = System.nanoTime() + nanos(writeLength, readLength);
                if (readLength == 0) {
                    chip.write(write, 0, writeLength);
                } else {
                    chip.readRegister(Arrays.copyOf(write, writeLength), read, readOffset, readLength);
                }
                // A sleep would be out by as much as a short transfer takes.
                while (System.nanoTime() - end < 0) {
                    Thread.onSpinWait();
                }
                if (address == watched && readLength == 0) {
                    pins.write(write, writeLength);
                }
            }

            @Override
            public void close() {
                chip.close();
            }
        };
    }
}
