package dev.pinion.core.buttons;

/**
 * Believes a contact's first edge at once and then ignores it while it bounces. It goes by the edges' own timestamps,
 * so a late look at them changes nothing.
 */
final class Debouncer {
    /** The times that a button's settings give. */
    record Times(long pressLockoutNanos, long releaseLockoutNanos, long noiseFilterNanos) {}

    private boolean raw;
    private long rawSince;
    private boolean closed;
    private long lockedUntil = Long.MIN_VALUE;
    private long ignoredEdges;

    /** Takes the contact's level. Call {@link #settle} with the same time before and after. */
    void level(boolean rawClosed, long nanos) {
        if (rawClosed != raw) {
            raw = rawClosed;
            rawSince = nanos;
            ignoredEdges++;
        }
    }

    /** Accepts the contact's level if it is due by a time, and tells whether that was a change. */
    boolean settle(long nanos, Times times) {
        if (!isPending() || nanos < dueNanos(times)) {
            return false;
        }
        lockedUntil = dueNanos(times) + (raw ? times.pressLockoutNanos() : times.releaseLockoutNanos());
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
        return Math.max(lockedUntil, rawSince + times.noiseFilterNanos());
    }

    long ignoredEdges() {
        return ignoredEdges;
    }
}
