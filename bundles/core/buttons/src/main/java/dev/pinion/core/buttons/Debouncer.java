package dev.pinion.core.buttons;

/**
 * Believes a contact once it has kept its new level for the filter's time, and then ignores it while it bounces. It
 * goes by the edges' own timestamps, so a late look at them changes nothing.
 */
final class Debouncer {
    /** A coil's spike on a wire is over in less than this, and no contact's closing is. */
    private static final long SPIKE_NANOS = 100_000;

    /**
     * The times that a button's settings give.
     *
     * @param lockoutDelayNanos how long after its edge a lockout begins
     */
    record Times(
            long pressLockoutNanos,
            long releaseLockoutNanos,
            long pressFilterNanos,
            long releaseFilterNanos,
            long lockoutDelayNanos) {
        /** Returns the time below which a closing is no closing at all. */
        long spikeNanos() {
            return Math.min(SPIKE_NANOS, pressFilterNanos);
        }
    }

    private boolean raw;
    private long closedSince;
    private long openSince;
    private boolean vouched;
    private boolean closed;
    private long movedNanos = Long.MIN_VALUE;
    private long lockedUntil = Long.MIN_VALUE;
    private long ignoredEdges;

    /** Takes the contact's level. Call {@link #settle} with the same time before and after. */
    void level(boolean rawClosed, long nanos, Times times) {
        if (rawClosed == raw) {
            return;
        }
        raw = rawClosed;
        vouched = false;
        ignoredEdges++;
        if (rawClosed) {
            closedSince = nanos;
        } else if (nanos - closedSince >= times.spikeNanos()) {
            // Spikes do not start the wait again, or a coil under PWM would hold its own button down.
            openSince = nanos;
        }
    }

    /** Lets the present level count without its filter. */
    void vouch() {
        vouched = true;
    }

    /** Accepts the contact's level if it is due by a time, and tells whether that was a change. */
    boolean settle(long nanos, Times times) {
        if (!isPending() || nanos < dueNanos(times)) {
            return false;
        }
        movedNanos = Math.max(lockedUntil, since() + times.lockoutDelayNanos());
        lockedUntil = movedNanos + (raw ? times.pressLockoutNanos() : times.releaseLockoutNanos());
        closed = raw;
        ignoredEdges--;
        return true;
    }

    boolean isClosed() {
        return closed;
    }

    boolean isPending() {
        return raw != closed;
    }

    long dueNanos(Times times) {
        long filterNanos = raw ? times.pressFilterNanos() : times.releaseFilterNanos();
        return Math.max(lockedUntil, since() + (vouched ? 0 : filterNanos));
    }

    /** Returns when the last lockout began, which is the edge of that change unless a setting put it off. */
    long movedNanos() {
        return movedNanos;
    }

    long ignoredEdges() {
        return ignoredEdges;
    }

    private long since() {
        return raw ? closedSince : openSince;
    }
}
