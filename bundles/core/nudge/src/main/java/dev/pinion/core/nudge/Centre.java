package dev.pinion.core.nudge;

import java.util.function.Consumer;

/** Finds what the sensor reads when the cabinet is left alone, since no cabinet stands quite level. */
final class Centre {
    /** The still time is cut into this many windows. */
    private static final int WINDOWS = 20;
    /** A lean that is shorter than the still time can reach into one window more, so one more again is free of it. */
    private static final int KEPT = WINDOWS + 2;
    /** As a share of the chip's range: above the chip's noise, and below the gentlest nudge. */
    private static final double STILL = 0.02;

    private static final double MANUAL_SECONDS = 0.1;

    private final Consumer<Tilt> onCentred;
    private final Level levelX = new Level(KEPT);
    private final Level levelY = new Level(KEPT);
    private int samplesPerSecond = 1;
    private int stillWindows;
    private boolean manual;
    private boolean disturbed;
    private double sumX;
    private double sumY;
    private int samples;
    private double x;
    private double y;

    /** Starts from a stored centre. {@code onCentred} hears of each that was taken on request. */
    Centre(Tilt stored, Consumer<Tilt> onCentred) {
        this.onCentred = onCentred;
        this.x = stored.x() / Tilt.PER_G;
        this.y = stored.y() / Tilt.PER_G;
    }

    void set(Tilt tilt) {
        x = tilt.x() / Tilt.PER_G;
        y = tilt.y() / Tilt.PER_G;
        stillWindows = 0;
    }

    /** Forgets all but the centre itself, ready for a sensor with this rate. */
    void restart(int newSamplesPerSecond) {
        samplesPerSecond = newSamplesPerSecond;
        stillWindows = 0;
        manual = false;
        startWindow();
    }

    /** Takes the next tenth of a second without a shove as level. */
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
            startWindow();
        }
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    private void endWindow(double meanX, double meanY, double tolerance) {
        if (disturbed) {
            stillWindows = 0;
        } else if (manual) {
            manual = false;
            Tilt tilt = Tilt.ofG(meanX, meanY);
            set(tilt);
            onCentred.accept(tilt);
        } else {
            levelX.add(meanX);
            levelY.add(meanY);
            stillWindows = Math.min(KEPT, stillWindows + 1);
            if (stillWindows == KEPT && near(levelX.spread(), levelY.spread(), tolerance)) {
                x = levelX.follow(x);
                y = levelY.follow(y);
            }
        }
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
}
