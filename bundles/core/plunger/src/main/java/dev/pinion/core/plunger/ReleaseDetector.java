package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Plunger;
import java.util.function.LongConsumer;

/**
 * Replaces a release by an ideal stroke. The real one is over in about 50 ms and then bounces, so a game that samples
 * it sees a few random positions. This reports the starting point until the rod passes rest, then a fixed overshoot,
 * and then rest until the bouncing has died down.
 */
final class ReleaseDetector {
    private enum Phase {
        FOLLOWING,
        FLYING,
        OVERSHOOT,
        SETTLING
    }

    /** In less time a released rod has not yet moved by more than noise. */
    private static final long STEP_NANOS = 5_000_000;

    /** A spring brings the rod to rest in about this time from any pull; a hand is much slower. */
    private static final long FLIGHT_NANOS = 50_000_000;

    private static final long OVERSHOOT_NANOS = 25_000_000;
    private static final long SETTLING_NANOS = 250_000_000;

    /** The barrel spring lets the rod pass rest by about a sixth of the pull. A smaller pull launches nothing. */
    private static final int SIXTH = 6;

    private final LongConsumer onRelease;
    private Phase phase = Phase.FOLLOWING;
    private long phaseNanos;
    private long nextStepNanos = Long.MIN_VALUE;
    private int position;

    /** Creates a detector whose listener is told how many nanoseconds each release took to reach rest. */
    ReleaseDetector(LongConsumer onRelease) {
        this.onRelease = onRelease;
    }

    void add(int reading, long nanos) {
        if (nanos < nextStepNanos) {
            return;
        }
        nextStepNanos = nanos + STEP_NANOS;
        long elapsed = nanos - phaseNanos;
        switch (phase) {
            case FOLLOWING -> {
                if (reading > Plunger.PULLED / SIXTH && fallsLikeASpring(reading, elapsed)) {
                    phase = Phase.FLYING;
                } else {
                    enter(Phase.FOLLOWING, reading, nanos);
                }
            }
            case FLYING -> {
                if (reading <= 0) {
                    enter(Phase.OVERSHOOT, -position / SIXTH, nanos);
                    onRelease.accept(elapsed);
                } else if (!fallsLikeASpring(reading, elapsed)) {
                    enter(Phase.FOLLOWING, reading, nanos);
                }
            }
            case OVERSHOOT -> {
                if (elapsed >= OVERSHOOT_NANOS) {
                    enter(Phase.SETTLING, 0, nanos);
                }
            }
            case SETTLING -> {
                if (elapsed >= SETTLING_NANOS) {
                    enter(Phase.FOLLOWING, reading, nanos);
                }
            }
        }
    }

    int position() {
        return position;
    }

    /** Tells whether a release has just ended. */
    boolean isSettling() {
        return phase == Phase.SETTLING;
    }

    /** Tells whether the rod is ahead of a steady acceleration that would reach rest in the flight time. */
    private boolean fallsLikeASpring(int reading, long elapsed) {
        double flown = (double) elapsed / FLIGHT_NANOS;
        return reading < position && reading < position - (long) (position * flown * flown);
    }

    private void enter(Phase next, int newPosition, long nanos) {
        phase = next;
        position = newPosition;
        phaseNanos = nanos;
    }
}
