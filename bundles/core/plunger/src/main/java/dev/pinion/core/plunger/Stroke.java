package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Plunger;

/**
 * Replaces a release by an ideal stroke. The real one is over in a few frames and then bounces, so a game that samples
 * it sees a few random positions. This reports the starting point until the rod reaches rest, then a fixed overshoot,
 * and then rest until the bouncing has died down.
 */
final class Stroke implements DropoutFilter.Sink {
    /** Reports 8 ms apart keep it up for at least a frame of a game, even if one of them is late. */
    static final long OVERSHOOT_NANOS = 30_000_000;

    private static final long SETTLING_NANOS = 245_000_000;
    private static final long LONGEST_NANOS = 1_500_000_000;
    /** The barrel spring lets the rod pass rest by about a sixth of the pull. */
    private static final int SIXTH = 6;
    /** A bounce lower than this, a tenth of an inch, is the last that matters. */
    private static final int BOUNCE = Plunger.PULLED / 32;

    private final Flight flight = new Flight(this::landed);
    private long now;
    private boolean released;
    private int overshoot;
    private long releasedAt;
    private long landedNanos;
    private long settledNanos;
    private long bounceNanos;
    private int highest;

    /**
     * Moves the stroke on, before each reading. The overshoot goes by the time at which the loop gets to a reading and
     * not by its own, or a loop that is catching up would end it before any report had it.
     */
    void advance(long readingNanos, long nowNanos) {
        now = nowNanos;
        if (now - releasedAt >= OVERSHOOT_NANOS) {
            overshoot = 0;
            released &= readingNanos < settledNanos;
        }
    }

    @Override
    public void moved(int position, long nanos) {
        highest = Math.max(highest, position);
        if (released && highest > BOUNCE && position < highest / 2) {
            highest = position;
            settledNanos = Math.clamp(nanos + bounceNanos, settledNanos, landedNanos + LONGEST_NANOS);
        }
        flight.moved(position, nanos);
    }

    @Override
    public void placed(int position, long nanos) {
        highest = 0;
        flight.placed(position, nanos);
    }

    int position() {
        return released ? overshoot : flight.position();
    }

    /** Tells whether a release has reached rest, and the rod has not yet settled. */
    boolean isReleased() {
        return released;
    }

    private void landed(int pull, long flightNanos, long nanos) {
        if (!released) {
            released = true;
            overshoot = -pull / SIXTH;
            releasedAt = now;
            landedNanos = nanos;
            settledNanos = nanos + OVERSHOOT_NANOS + SETTLING_NANOS;
            // A bounce goes out and back on the same spring, after a shorter swing into the barrel spring.
            bounceNanos = 3 * flightNanos + OVERSHOOT_NANOS;
            highest = 0;
        }
    }
}
