package dev.pinion.board.sim.chips;

import dev.pinion.api.sim.Bench;
import dev.pinion.api.sim.Twin;
import java.nio.ByteBuffer;

/** What the chips on I2C share: their wiring, and how they complain. */
abstract class I2cTwin implements Twin {
    private final String name;
    private final I2cWiring wiring;

    I2cTwin(String name, I2cWiring wiring) {
        this.name = name;
        this.wiring = wiring;
    }

    @Override
    public final void mount(Bench bench) {
        bench.i2c(wiring.bus(), wiring.address(), (written, read) -> {
            // Every chip acknowledges its bare address.
            if (written.hasRemaining() || read.hasRemaining()) {
                transfer(bench, written, read);
            }
        });
    }

    /** Takes {@code written} and then fills {@code read}. Either may be empty. */
    abstract void transfer(Bench bench, ByteBuffer written, ByteBuffer read);

    final void require(boolean condition, String rule) {
        Strict.require(condition, name, rule);
    }
}
