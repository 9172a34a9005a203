package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Plunger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;

/** The releases that a trace holds, if some calibration is the right one. */
final class Releases implements DropoutFilter.Sink {
    /** The barrel spring has turned the rod round by this time after it passes rest. */
    private static final long TURN_NANOS = 100_000_000;

    private record Release(int pull, long flightNanos, long landedNanos) {}

    private final List<Release> seen = new ArrayList<>();
    private final Flight flight = new Flight(this::landed);
    private long quietFrom = Long.MIN_VALUE;

    /** Plays a trace, with a function that turns each of its readings into a position. */
    Releases(Trace trace, IntUnaryOperator positionOf) {
        DropoutFilter dropouts = new DropoutFilter(this);
        for (int i = 0; i < trace.size(); i++) {
            int reading = trace.reading(i);
            dropouts.add(positionOf.applyAsInt(reading), trace.nanos(i), Tracker.isAtEnd(reading));
        }
    }

    @Override
    public void moved(int position, long nanos) {
        flight.moved(position, nanos);
        // A rod that flies on this far was only passing a place where a hand once held it.
        if (!seen.isEmpty()
                && nanos - seen.getLast().landedNanos() < TURN_NANOS
                && position < Calibration.FURTHEST_IN) {
            seen.removeLast();
        }
    }

    @Override
    public void placed(int position, long nanos) {
        flight.placed(position, nanos);
    }

    boolean any() {
        return !seen.isEmpty();
    }

    /** Counts those that began within a tenth of the full pull. */
    long fromFullPull() {
        return seen.stream()
                .filter(release -> release.pull() >= Plunger.PULLED * 9 / 10)
                .count();
    }

    /** Returns the median time, in whole milliseconds, if there was a release. */
    OptionalLong millis() {
        return seen.stream()
                .mapToLong(release -> Math.clamp(Math.round(release.flightNanos() / 1e6), 1, 255))
                .sorted()
                .skip(seen.size() / 2)
                .findFirst();
    }

    private void landed(int pull, long flightNanos, long nanos) {
        // A bounce comes down like a release, two or three flights after the last landing.
        if (nanos >= quietFrom) {
            seen.add(new Release(pull, flightNanos, nanos));
        }
        quietFrom = nanos + 4 * flightNanos;
    }
}
