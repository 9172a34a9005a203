package dev.pinion.core.nudge;

import java.util.Arrays;

/**
 * The mean of one axis over the last frame of a game at 60 Hz. Whatever happens between two of the game's looks is in
 * one of them, and a vibration at its own rate, which would look like a steady push, is in none.
 */
final class FrameMean {
    private static final double FRAMES_PER_SECOND = 60;

    private final double length;
    /** The whole samples of a frame, and the one before them, of which a part counts. */
    private final long[] ring;

    private int oldest;
    private long wholeSum;
    private boolean started;

    FrameMean(int samplesPerSecond) {
        length = Math.max(1, samplesPerSecond / FRAMES_PER_SECOND);
        ring = new long[(int) length + 1];
    }

    void add(long sample) {
        if (!started) {
            started = true;
            Arrays.fill(ring, sample);
            wholeSum = sample * (ring.length - 1);
        }
        ring[oldest] = sample;
        oldest = (oldest + 1) % ring.length;
        wholeSum += sample - ring[oldest];
    }

    long mean() {
        return Math.round((wholeSum + ring[oldest] * (length - (ring.length - 1))) / length);
    }

    /** Returns how many samples a frame has. */
    double length() {
        return length;
    }
}
