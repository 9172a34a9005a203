package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Plunger;

/**
 * Tells a rod that a spring drives from one that a hand moves. From wherever it was last not falling, the rod is in
 * flight for as long as it stays ahead of the speed that it had then, plus the pull of a very weak spring.
 */
final class Flight implements DropoutFilter.Sink {
    /** Hears of each flight that reaches rest. */
    @FunctionalInterface
    interface Listener {
        /** Takes the position that it began at, and how long the spring takes from any pull to rest. */
        void landed(int pull, long flightNanos, long nanos);
    }

    /** A pull of less than half an inch launches nothing. */
    private static final int LEAST_PULL = Plunger.PULLED / 6;
    /** The weakest springs take 80 ms from any pull. The rest is room for a start that noise or a slow sensor hid. */
    private static final double WEAKEST_NANOS = 110e6;
    /** The stiffest take 20 ms, so a fall in less than this is the sensor's own. */
    private static final long STIFFEST_NANOS = 8_000_000;
    /** Wear and warmth move the rest point by some hundredths, and some sensors read nothing beyond it. */
    private static final int NEAR_REST = Plunger.PULLED / 16;
    /** The time over which noise is averaged out of the position, and by which that mean lags a moving rod. */
    private static final double LAG_NANOS = 20e6;

    /** A noisy sensor strays this far from that mean. */
    private static final int NOISE = Plunger.PULLED / 32;
    /** By this time even a weak spring is well clear of noise. */
    private static final long RESUME_NANOS = 60_000_000;

    private final Listener listener;
    private double mean;
    private int last;
    private long lastNanos;
    private int start;
    private long startNanos;
    private double startSpeed;
    private int pull;
    private boolean flying;
    private boolean resumed;
    private long resumableUntil = Long.MIN_VALUE;
    private int upper;
    private long upperNanos;
    private int lower;
    private long lowerNanos;

    Flight(Listener listener) {
        this.listener = listener;
    }

    @Override
    public void placed(int position, long nanos) {
        last = position;
        lastNanos = nanos;
        end(position, nanos);
    }

    @Override
    public void moved(int position, long nanos) {
        long gap = Math.max(0, nanos - lastNanos);
        mean += (position - mean) * gap / (LAG_NANOS + gap);
        // By a slow sensor's next reading, the rod may have passed rest and bounced back.
        int nearRest = Math.max(Math.min(NEAR_REST, start / 8), flying ? (last - position) / 2 : 0);
        if (start <= LEAST_PULL || !isAhead(position, nanos)) {
            begin(position, nanos);
        } else if (position <= nearRest) {
            land(position, nanos);
        } else {
            fly(position, nanos);
        }
        last = position;
        lastNanos = nanos;
    }

    /** Returns where the rod is, or in a flight where that began. */
    int position() {
        return resumed ? pull : start;
    }

    private boolean isAhead(int position, long nanos) {
        double flown = (nanos - startNanos) / WEAKEST_NANOS;
        return position < start - startSpeed * (nanos - startNanos) - start * flown * flown;
    }

    private void begin(int position, long nanos) {
        // Noise can put a reading behind early in a slow flight, which then goes on from the same pull.
        if (flying && lower < pull - NOISE / 2 && startNanos >= resumableUntil) {
            resumableUntil = startNanos + RESUME_NANOS;
        }
        resumed = nanos < resumableUntil && position < pull;
        flying = false;
        start = position;
        startNanos = nanos;
        startSpeed = Math.max(0, mean - position) / LAG_NANOS;
        if (!resumed) {
            pull = Math.abs(mean - position) < NOISE ? (int) Math.round(mean) : position;
        }
        upper = 0;
        lower = position;
        lowerNanos = nanos;
    }

    private void fly(int position, long nanos) {
        flying = true;
        if (position < lower) {
            lower = position;
            lowerNanos = nanos;
            if (upper == 0 && position < pull - pull / 10) {
                upper = position;
                upperNanos = nanos;
            }
        }
    }

    private void land(int position, long nanos) {
        long flightNanos = nanos - startNanos;
        if (flightNanos >= STIFFEST_NANOS) {
            listener.landed(pull, upper > lower ? quarterSwingNanos() : flightNanos, nanos);
        }
        end(position, nanos);
    }

    private void end(int position, long nanos) {
        mean = position;
        flying = false;
        resumableUntil = Long.MIN_VALUE;
        begin(position, nanos);
    }

    /** The start of a swing is too gentle to time, so its length is worked out from two points where it is fast. */
    private long quarterSwingNanos() {
        double radians = Math.acos((double) lower / pull) - Math.acos((double) upper / pull);
        return Math.round((lowerNanos - upperNanos) * Math.PI / 2 / radians);
    }
}
