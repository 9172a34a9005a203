package dev.pinion.core.nudge;

/**
 * One level axis of the chip, as a game should feel it. A mean over one frame leaves a fifth of a shaker motor at 50
 * or 90 Hz. It is taken twice, which leaves a twentieth, and takes nothing from the least that a game sees of a slap.
 */
final class Axis {
    /** Sums are whole numbers of this part of a g, so that they stay exact however long the cabinet runs. */
    private static final double UNITS_PER_G = 1 << 20;

    private final FrameMean first;
    private final FrameMean second;
    private final Velocity velocity;
    private long samples;
    private long sum;

    Axis(int samplesPerSecond) {
        first = new FrameMean(samplesPerSecond);
        second = new FrameMean(samplesPerSecond);
        velocity = new Velocity(samplesPerSecond);
    }

    void add(double g, double centre, NudgeSpec spec) {
        first.add(Math.round(g * UNITS_PER_G));
        second.add(first.mean());
        velocity.add(second.mean() / UNITS_PER_G, spec);
        sum += first.mean() - Math.round(centre * UNITS_PER_G);
        samples++;
    }

    long samples() {
        return samples;
    }

    long sum() {
        return sum;
    }

    /** Returns the mean in g since {@link #samples} and {@link #sum} were these, or over a frame if that is longer. */
    double meanSince(long earlierSamples, long earlierSum, double centre) {
        long fresh = samples - earlierSamples;
        // A reader that looks once a frame finds a sample or two more at times, as they come in batches.
        if (fresh > 1.5 * second.length()) {
            return (sum - earlierSum) / UNITS_PER_G / fresh;
        }
        return samples == 0 ? 0 : (second.mean() - Math.round(centre * UNITS_PER_G)) / UNITS_PER_G;
    }

    double mmPerSecond() {
        return velocity.mmPerSecond();
    }
}
