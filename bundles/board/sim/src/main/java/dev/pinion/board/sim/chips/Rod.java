package dev.pinion.board.sim.chips;

import dev.pinion.api.driver.PlungerSensor;
import dev.pinion.api.sim.Bench;

/** The simulated plunger, as a length. */
final class Rod {
    private static final double PULL_INCHES = 82 / 32.0;

    private Rod() {}

    /** Returns how far it is pulled back from rest. */
    static double inches(Bench bench) {
        PlungerSensor.Span span = PlungerSensor.Span.USUAL;
        return PULL_INCHES * (bench.plunger() - span.rest()) / (span.pulled() - span.rest());
    }

    /** Returns the same in the counts of an AEDR-8300. */
    static int counts(Bench bench) {
        return (int) Math.round(300 * inches(bench));
    }
}
