package dev.pinion.api.board;

import com.pi4j.io.i2c.I2C;

/** A fault whose message is shown to the builder as it stands, so it says where and what to check. */
public final class HardwareException extends RuntimeException {
    public HardwareException(String message) {
        super(message);
    }

    public HardwareException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Describes a fault of one chip, as in {@code I2C 1, 0x1D: the samples have stopped}. */
    public HardwareException(I2C chip, String problem) {
        super(chip.name() + ": " + problem);
    }
}
