package dev.pinion.core.plunger;

/** A position that is too far from the last to believe, and what the ones after it say of it. */
final class Jump {
    /** At its fastest a stiff spring covers the pull in 13 ms. */
    private static final double FASTEST_PULL_NANOS = 10e6;
    /** A position that stands for this long is one measurement of a slow sensor, and no part of a slope. */
    private static final long STANDING_NANOS = 4_000_000;

    private boolean held;
    private int from;
    private int position;
    private long nanos;
    private boolean possible;
    private boolean tooFast;
    private boolean standing;

    void hold(int newFrom, int newPosition, long newNanos, boolean newPossible) {
        held = true;
        from = newFrom;
        position = newPosition;
        nanos = newNanos;
        possible = newPossible;
        tooFast = false;
        standing = true;
    }

    void drop() {
        held = false;
    }

    boolean isHeld() {
        return held;
    }

    int position() {
        return position;
    }

    long nanos() {
        return nanos;
    }

    /** Tells whether the sensor had not been read for so long that a spring may have made the jump. */
    boolean isPossible() {
        return possible && !tooFast;
    }

    boolean isHalfWayBack(int later) {
        return 2L * (later - from) * Integer.signum(position - from) <= Math.abs(position - from);
    }

    /** Takes a later position, and tells whether the rod is going on from the jump by more than some noise. */
    boolean isFollowedBy(int later, long laterNanos, double noise) {
        int size = Math.abs(position - from);
        int further = Math.abs(later - from) - size;
        long elapsed = laterNanos - nanos;
        // A filter on the wire spreads a dropout over several readings, but not as far apart as a spring's.
        tooFast |= further > noise + Math.max(Math.abs(from), Math.abs(later)) * elapsed / FASTEST_PULL_NANOS;
        standing &= elapsed >= STANDING_NANOS || Math.abs(further) <= noise;
        return !tooFast && further > noise && (further >= size / 4 || (standing && position > 0));
    }
}
