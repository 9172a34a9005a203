package dev.pinion.core.outputs;

import dev.pinion.api.cabinet.Outputs;
import java.util.stream.IntStream;

/** Turns a level into a channel's value. */
record Curve(boolean gamma, boolean activeLow, int threshold) {
    /** The exponent that makes equal steps of level look equally large on an LED. */
    private static final double GAMMA = 2.8;

    private static final double[] CORRECTED = IntStream.rangeClosed(0, Outputs.FULL)
            .mapToDouble(level -> Math.pow((double) level / Outputs.FULL, GAMMA))
            .toArray();

    int value(int level, int steps) {
        int value = steps == 1 ? (level >= threshold ? 1 : 0) : (int) Math.round(duty(level) * steps);
        return activeLow ? steps - value : value;
    }

    /** Tells whether gamma at 8 bits leaves nothing of a level, which then must not start a port's timers either. */
    boolean isDark(int level, int steps) {
        return gamma && steps > 1 && (activeLow || steps == Outputs.FULL) && CORRECTED[level] * Outputs.FULL < 0.5;
    }

    private double duty(int level) {
        if (!gamma) {
            return (double) level / Outputs.FULL;
        }
        // A Pinscape corrects an inverted port in 8 bits; doing the same keeps an owner's lamps as they were.
        return activeLow ? Math.rint(CORRECTED[level] * Outputs.FULL) / Outputs.FULL : CORRECTED[level];
    }
}
