package dev.pinion.testkit;

import dev.pinion.api.sim.Bench;
import dev.pinion.api.sim.Twin;

/** The twin for a contract test of a driver that uses the board alone. */
public final class NoChip implements Twin {
    @Override
    public void mount(Bench bench) {
        // It is wired to nothing.
    }

    @Override
    public void powerOn() {
        // It has no registers.
    }
}
