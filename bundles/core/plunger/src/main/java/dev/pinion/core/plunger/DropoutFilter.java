package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Plunger;

/**
 * Passes on only what a rod could do. A position that jumps is held back until the next ones show what it was: a
 * dropout comes back, a fast rod goes on, and anything that stays for long enough is where the rod is after all.
 */
final class DropoutFilter {
    /** Takes the positions that are believed, in order. */
    interface Sink {
        /** Takes a position that the rod moved to. */
        void moved(int position, long nanos);

        /** Takes a position that the rod is at, though it was not seen to go there. */
        void placed(int position, long nanos);
    }

    /** A step of less than this, about a millimetre, is too small to launch or push. */
    private static final int SMALL_STEP = 48;
    /** How much longer than the recent ones a step may be. This follows both the rod's speed and the sensor's noise. */
    private static final double GROWTH = 1.75;

    private static final double RECENT_NANOS = 18e6;
    /** How long the stiffest spring takes to reach rest, which bounds what can happen between two readings. */
    private static final double STIFFEST_NANOS = 19e6;
    /** A jump is believed once a quick hand could have got there, at this time for a full pull. */
    private static final long HAND_NANOS = 150_000_000;
    /** The same for a jump backwards, which launches nothing and so is believed sooner. */
    private static final long JERK_NANOS = 45_000_000;

    private static final long LEAST_WAIT_NANOS = 5_000_000;
    /** A wiper that has lifted reads an end of the scale, and at the forward end a game would launch the ball. */
    private static final long OPEN_WIPER_NANOS = 300_000_000;

    private final Sink sink;
    private final Jump jump = new Jump();
    private boolean started;
    private int believed;
    private double recentStep;
    private double usualGapNanos;
    private long lastNanos;
    private long recentNanos;
    private long believeFrom;

    DropoutFilter(Sink sink) {
        this.sink = sink;
    }

    /** Believes the next position, whatever it is. */
    void restart() {
        started = false;
    }

    /** Takes a position. {@code atEnd} says that the sensor read an end of its scale. */
    void add(int position, long nanos, boolean atEnd) {
        long gap = Math.max(0, nanos - lastNanos);
        lastNanos = nanos;
        if (!started) {
            started = true;
            usualGapNanos = 0;
            place(position, nanos);
            return;
        }
        double lateness = usualGapNanos == 0 ? 1 : Math.max(1, gap / usualGapNanos);
        usualGapNanos += (gap - usualGapNanos) / (usualGapNanos == 0 ? 1 : 8);
        if (nanos - recentNanos > RECENT_NANOS) {
            recentStep *= RECENT_NANOS / (RECENT_NANOS + Math.min((double) gap, usualGapNanos));
        }
        double allowed = SMALL_STEP + GROWTH * recentStep * lateness;
        int step = position - believed;
        if (Math.abs(step) <= allowed) {
            move(position, nanos, step);
        } else if (jump.isHeld() && !jump.isHalfWayBack(position)) {
            judge(position, nanos, atEnd, allowed);
        } else {
            // A sensor that repeats each measurement has been blind since its last step, if the rod is in flight.
            long blindNanos = isInFlight() && nanos - recentNanos < RECENT_NANOS ? nanos - recentNanos : gap;
            double swung = blindNanos / STIFFEST_NANOS * Math.PI / 2;
            jump.hold(believed, position, nanos, step < 0 && -step <= allowed + believed * swung * swung);
            believeFrom = nanos + waitNanos(position, atEnd);
        }
    }

    private void judge(int position, long nanos, boolean atEnd, double allowed) {
        believeFrom = Math.max(believeFrom, jump.nanos() + waitNanos(position, atEnd));
        if (jump.isFollowedBy(position, nanos, allowed) || (jump.isPossible() && (isInFlight() || !atEnd))) {
            // Only a step that a spring can make widens what is believed at once.
            move(jump.position(), jump.nanos(), jump.isPossible() ? jump.position() - believed : 0);
            move(position, nanos, position - believed);
        } else if (nanos >= believeFrom) {
            place(position, nanos);
        }
    }

    private boolean isInFlight() {
        return recentStep > Math.max(2 * SMALL_STEP, Math.abs(believed) / 6);
    }

    private long waitNanos(int position, boolean atEnd) {
        if (atEnd) {
            return position < believed ? OPEN_WIPER_NANOS : HAND_NANOS;
        }
        long perPull = position < believed ? HAND_NANOS : JERK_NANOS;
        return LEAST_WAIT_NANOS + perPull * Math.min(Plunger.PULLED, Math.abs(position - believed)) / Plunger.PULLED;
    }

    private void move(int position, long nanos, int step) {
        jump.drop();
        believed = position;
        if (Math.abs(step) > recentStep) {
            recentStep = Math.abs(step);
            recentNanos = nanos;
        }
        sink.moved(position, nanos);
    }

    private void place(int position, long nanos) {
        jump.drop();
        believed = position;
        recentStep = 0;
        sink.placed(position, nanos);
    }
}
