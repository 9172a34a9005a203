package dev.pinion.core.plunger;

import java.util.Arrays;
import java.util.IntSummaryStatistics;

/** The readings of one calibration, stretched but not reversed, with their times. */
final class Trace {
    /** Closer readings add nothing to the picture of a rod, and would need more room. */
    private static final long LEAST_GAP_NANOS = 750_000;

    private static final int MOST_READINGS = (int) (Calibration.DURATION_NANOS / LEAST_GAP_NANOS) + 1;

    private final int[] readings = new int[MOST_READINGS];
    private final long[] times = new long[MOST_READINGS];
    private int size;

    void add(int reading, long nanos) {
        if (size < MOST_READINGS && (size == 0 || nanos - times[size - 1] >= LEAST_GAP_NANOS)) {
            readings[size] = reading;
            times[size++] = nanos;
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    int size() {
        return size;
    }

    int reading(int index) {
        return readings[index];
    }

    long nanos(int index) {
        return times[index];
    }

    /** Returns the median of the readings from one index up to another. */
    int median(int from, int to) {
        int[] sorted = Arrays.copyOfRange(readings, from, to);
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }

    /** Returns how far apart the highest and the lowest reading are, from one index up to another. */
    int range(int from, int to) {
        IntSummaryStatistics all = Arrays.stream(readings, from, to).summaryStatistics();
        return from == to ? 0 : all.getMax() - all.getMin();
    }

    /** Returns the usual step between two readings, which is about the noise's standard deviation. */
    int noise() {
        int[] steps = new int[Math.max(1, size - 1)];
        for (int i = 1; i < size; i++) {
            steps[i - 1] = Math.abs(readings[i] - readings[i - 1]);
        }
        Arrays.sort(steps);
        return steps[steps.length / 2];
    }

    long usualGapNanos() {
        return size < 2 ? 0 : (times[size - 1] - times[0]) / (size - 1);
    }
}
