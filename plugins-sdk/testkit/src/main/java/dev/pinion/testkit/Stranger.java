package dev.pinion.testkit;

import dev.pinion.api.sim.Bench;
import dev.pinion.api.sim.Twin;

/** A chip on I2C bus 1 that ignores writes and reads as one value everywhere, for testing an identity check. */
public record Stranger(int address, int value) implements Twin {
    @Override
    public void mount(Bench bench) {
        bench.i2c(1, address, (_, read) -> {
            while (read.hasRemaining()) {
                read.put((byte) value);
            }
        });
    }

    @Override
    public void powerOn() {
        // It has no state.
    }
}
