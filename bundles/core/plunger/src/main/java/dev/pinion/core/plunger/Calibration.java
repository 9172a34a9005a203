package dev.pinion.core.plunger;

import java.util.IntSummaryStatistics;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;

/** Learns the rest point, the full pull and the release time while the builder works the plunger. */
final class Calibration {
    static final long DURATION_NANOS = 15_000_000_000L;

    /** With less travel than this, each count of noise would move the plunger on the screen by several steps. */
    static final int MIN_TRAVEL = 1024;

    /** A fiftieth of an inch, on a sensor three inches long. */
    private static final int STILL_WIDTH = 436;

    private static final long STILL_NANOS = 100_000_000;

    /** A hand holds the rod back for longer than this, and a spike on the wire is shorter. */
    private static final long PULL_NANOS = 25_000_000;

    private static final long SHORTEST_RELEASE_NANOS = 15_000_000;
    private static final long LONGEST_RELEASE_NANOS = 255_000_000;

    private final IntSummaryStatistics rests = new IntSummaryStatistics();
    private final LongSummaryStatistics releases = new LongSummaryStatistics();
    private int firstRest;
    private boolean restWanted = true;
    private boolean released;
    private int stillAt;
    private long stillSince;
    private int pulled;
    private int windowLowest;
    private long windowStart;

    Calibration(int reading, long nanos) {
        firstRest = reading;
        stillAt = reading;
        stillSince = nanos;
        windowLowest = reading;
        windowStart = nanos;
    }

    void add(int reading, long nanos) {
        windowLowest = Math.min(windowLowest, reading);
        if (nanos - windowStart >= PULL_NANOS) {
            pulled = Math.max(pulled, windowLowest);
            windowLowest = reading;
            windowStart = nanos;
        }
        if (Math.abs(reading - stillAt) >= STILL_WIDTH) {
            stillAt = reading;
            stillSince = nanos;
        } else if (restWanted && nanos - stillSince > STILL_NANOS) {
            restWanted = false;
            if (released) {
                rests.accept(reading);
            } else {
                firstRest = reading;
            }
        }
    }

    void released(long flightNanos) {
        released = true;
        restWanted = true;
        if (flightNanos >= SHORTEST_RELEASE_NANOS && flightNanos <= LONGEST_RELEASE_NANOS) {
            releases.accept(flightNanos);
        }
    }

    /** Returns the rest point so far. Friction stops the rod somewhere else each time, hence the mean. */
    int rest() {
        return rests.getCount() == 0 ? firstRest : (int) (rests.getSum() / rests.getCount());
    }

    int pulled() {
        return pulled;
    }

    /** Returns the mean release time in whole milliseconds, if a release was seen. */
    OptionalLong releaseMillis() {
        return releases.getCount() == 0
                ? OptionalLong.empty()
                : OptionalLong.of(releases.getSum() / releases.getCount() / 1_000_000);
    }
}
