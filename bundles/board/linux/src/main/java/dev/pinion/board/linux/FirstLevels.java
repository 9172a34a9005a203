package dev.pinion.board.linux;

import com.pi4j.io.gpio.digital.PullResistance;
import dev.pinion.api.board.EdgeListener;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * The levels of inputs that have just been claimed, once their pull resistors have had time to act. Until then an open
 * contact reads as a closed one.
 *
 * @param bits one for each line
 * @param nanos a time just before they were read
 */
record FirstLevels(int lines, long bits, long nanos) {
    /** A pull of 50 kilohms lifts a long wire with a capacitor of 100 nF in 5 ms; a line still away is held there. */
    private static final long SETTLE_NANOS = 20_000_000;

    private static final long LOOK_NANOS = 1_000_000;

    /** Reads them. It waits only while some line is against its pull, since the caller's lane may have outputs. */
    static FirstLevels read(
            int lines, PullResistance pull, LongSupplier levels, LongSupplier clock, LongConsumer wait) {
        long pulled = pull == PullResistance.PULL_UP ? -1L >>> (Long.SIZE - lines) : 0;
        long start = clock.getAsLong();
        FirstLevels seen = new FirstLevels(lines, levels.getAsLong(), start);
        boolean settled = pull == PullResistance.OFF || seen.bits == pulled;
        while (!settled && seen.nanos - start < SETTLE_NANOS) {
            // A line that creeps through the threshold flutters there, so it must be right twice running.
            boolean wasPulled = seen.bits == pulled;
            wait.accept(LOOK_NANOS);
            long now = clock.getAsLong();
            seen = new FirstLevels(lines, levels.getAsLong(), now);
            settled = wasPulled && seen.bits == pulled;
        }
        return seen;
    }

    /** Tells a listener these levels, and returns what passes on to it the edges that are newer. */
    EdgeListener tell(EdgeListener listener) {
        for (int line = 0; line < lines; line++) {
            listener.onLevel(line, (bits >> line & 1) != 0, nanos);
        }
        return (line, high, edgeNanos) -> {
            if (edgeNanos >= nanos) {
                listener.onLevel(line, high, edgeNanos);
            }
        };
    }
}
