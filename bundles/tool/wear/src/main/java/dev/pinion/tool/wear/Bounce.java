package dev.pinion.tool.wear;

import java.util.Locale;
import java.util.Optional;

/** How long one switch bounces when it is pressed, now and at its best. It belongs to the loop. */
final class Bounce {
    /** Stands for a best that is not known yet. */
    static final long UNKNOWN = Long.MAX_VALUE;

    /** Edges that are further apart than this are a finger's work. */
    private static final long GAP_NANOS = 10_000_000;
    /** A mean is over about this many presses. */
    private static final int PRESSES = 32;
    /** A chip that is polled sees bounce only to the millisecond. */
    private static final long SLACK_NANOS = 1_000_000;
    /** This is near the usual lockout, beyond which one press becomes two. */
    private static final long TOO_LONG_NANOS = 8_000_000;

    private volatile long bestNanos;
    private long meanNanos;
    private int presses;
    private boolean pressing;
    private long firstNanos;
    private long lastNanos = Long.MIN_VALUE / 2;

    Bounce(long bestNanos) {
        this.bestNanos = bestNanos;
    }

    /** Takes an edge, and tells whether there is a new best to keep. */
    boolean edge(boolean closed, long nanos) {
        boolean better = false;
        if (nanos - lastNanos > GAP_NANOS) {
            better = pressing && add(lastNanos - firstNanos);
            pressing = closed;
            firstNanos = nanos;
        }
        lastNanos = nanos;
        return better;
    }

    /** Callable from any thread. */
    long bestNanos() {
        return bestNanos;
    }

    Optional<String> advice() {
        boolean grown = bestNanos != UNKNOWN && meanNanos > 2 * bestNanos + SLACK_NANOS;
        if (presses < PRESSES || !(grown || meanNanos > TOO_LONG_NANOS)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "Its switch bounces for %.1f ms%s. Clean or adjust its contacts, or replace it.",
                meanNanos / 1e6,
                grown ? String.format(Locale.ROOT, ", where it once took %.1f ms", bestNanos / 1e6) : ""));
    }

    /** Only a clear gain counts as a new best, so that the card is seldom written. */
    private boolean add(long nanos) {
        presses = Math.min(presses + 1, PRESSES);
        meanNanos += (nanos - meanNanos) / presses;
        boolean better = presses == PRESSES && meanNanos + SLACK_NANOS / 2 < bestNanos;
        if (better) {
            bestNanos = meanNanos;
        }
        return better;
    }
}
