package dev.pinion.api.ir;

import java.util.List;

/**
 * One frame to send.
 *
 * @param pulses from the first mark to the last
 * @param gapMicros the silence after it
 * @param leadMicros the silence before it, if it is the first of a press
 */
public record IrFrame(int carrierHertz, List<Integer> pulses, int gapMicros, int leadMicros) {
    /** Makes a frame with the same silence before and after. A space at the end of the pulses adds to the one after. */
    public static IrFrame withGap(int carrierHertz, List<Integer> pulses, int gapMicros) {
        List<Integer> lit = Pulses.toLastMark(pulses);
        return new IrFrame(carrierHertz, lit, gapMicros + Pulses.total(pulses) - Pulses.total(lit), gapMicros);
    }

    /** Makes a frame that repeats with a period from start to start. One that overruns still gets a gap of 10 ms. */
    public static IrFrame withPeriod(int carrierHertz, List<Integer> pulses, int periodMicros) {
        return new IrFrame(carrierHertz, pulses, Math.max(10_000, periodMicros - Pulses.total(pulses)), periodMicros);
    }

    /** Returns this frame with another silence before it. */
    public IrFrame withLead(int micros) {
        return new IrFrame(carrierHertz, pulses, gapMicros, micros);
    }
}
