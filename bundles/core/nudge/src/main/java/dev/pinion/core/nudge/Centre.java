package dev.pinion.core.nudge;

/** Finds what the sensor reads when the cabinet is left alone, since no cabinet stands quite level. */
final class Centre {
    /** The still time is cut into this many windows, whose means must each be near the one before. */
    private static final int WINDOWS = 5;

    /** As a share of the chip's range: above the chip's noise, and below the gentlest nudge. */
    private static final double STILL = 0.02;

    private static final double MANUAL_SECONDS = 0.1;

    private final int samplesPerSecond;
    private final double[] meansX = new double[WINDOWS];
    private final double[] meansY = new double[WINDOWS];
    private int newest;
    private int stillWindows;
    private boolean manual;
    private boolean disturbed;
    private double sumX;
    private double sumY;
    private int samples;
    private double x;
    private double y;

    Centre(int samplesPerSecond) {
        this.samplesPerSecond = samplesPerSecond;
    }

    /** Keeps the centre of an earlier run, so that a restarted sensor does not tilt the table. */
    void continueFrom(Centre earlier) {
        x = earlier.x;
        y = earlier.y;
    }

    void request() {
        manual = true;
        startWindow();
    }

    void add(double sampleX, double sampleY, NudgeSpec spec) {
        if (!manual && spec.autoCentreMicros() == 0) {
            return;
        }
        double tolerance = STILL * spec.chipRangeG();
        // A shove swings both ways and leaves the mean alone, so each sample is looked at too.
        disturbed |= samples > 0 && !near(sampleX - sumX / samples, sampleY - sumY / samples, 4 * tolerance);
        sumX += sampleX;
        sumY += sampleY;
        samples++;
        double seconds = manual ? MANUAL_SECONDS : spec.autoCentreMicros() / 1e6 / WINDOWS;
        if (samples >= seconds * samplesPerSecond) {
            endWindow(sumX / samples, sumY / samples, tolerance);
        }
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    private void endWindow(double meanX, double meanY, double tolerance) {
        boolean asBefore = near(meanX - meansX[newest], meanY - meansY[newest], tolerance);
        stillWindows = manual || disturbed ? 0 : asBefore ? Math.min(WINDOWS, stillWindows + 1) : 1;
        newest = (newest + 1) % WINDOWS;
        meansX[newest] = meanX;
        meansY[newest] = meanY;
        if (manual || stillWindows == WINDOWS) {
            x = manual ? meanX : mean(meansX);
            y = manual ? meanY : mean(meansY);
        }
        manual = false;
        startWindow();
    }

    private void startWindow() {
        sumX = 0;
        sumY = 0;
        samples = 0;
        disturbed = false;
    }

    private static boolean near(double dx, double dy, double tolerance) {
        return dx * dx + dy * dy < tolerance * tolerance;
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }
}
