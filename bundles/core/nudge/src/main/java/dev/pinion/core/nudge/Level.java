package dev.pinion.core.nudge;

import java.util.Arrays;

/** What one axis has read while the cabinet was still, as the means of the latest windows. */
final class Level {
    /** Noise alone spreads the means over about four of their usual steps. */
    private static final double NOISE_STEPS = 6;

    private final double[] means;
    private final double[] sorted;
    private int oldest;

    Level(int windows) {
        means = new double[windows];
        sorted = new double[windows];
        // The first sort loads classes, for which a game has no time.
        double _ = follow(0);
    }

    void add(double mean) {
        means[oldest] = mean;
        oldest = (oldest + 1) % means.length;
    }

    double spread() {
        sortMeans();
        return sorted[sorted.length - 1] - sorted[0];
    }

    /**
     * Returns where a centre should be now. If the means differ by more than noise, it moves only as far as all of them
     * agree, so a lean of any size counts for nothing while one window is left from before it.
     */
    double follow(double centre) {
        int steps = means.length - 1;
        for (int i = 0; i < steps; i++) {
            sorted[i] = Math.abs(means[(oldest + i + 1) % means.length] - means[(oldest + i) % means.length]);
        }
        Arrays.sort(sorted, 0, steps);
        double usualStep = sorted[steps / 2];
        return spread() <= NOISE_STEPS * usualStep
                ? sorted[sorted.length / 2]
                : Math.clamp(centre, sorted[0], sorted[sorted.length - 1]);
    }

    private void sortMeans() {
        System.arraycopy(means, 0, sorted, 0, means.length);
        Arrays.sort(sorted);
    }
}
