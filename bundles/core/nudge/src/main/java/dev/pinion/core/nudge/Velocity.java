package dev.pinion.core.nudge;

/** Integrates one axis. Any tilt would grow without end, so steady acceleration is removed and the result leaks. */
final class Velocity {
    private static final double MM_PER_S2_PER_G = 9806.65;
    private static final double TILT_SECONDS = 0.25;
    private static final double HALF_LIFE_SECONDS = 0.5;

    private final double stepSeconds;
    private final double leak;
    private double tilt = Double.NaN;
    private double mmPerSecond;

    Velocity(int samplesPerSecond) {
        stepSeconds = 1.0 / samplesPerSecond;
        leak = Math.pow(0.5, stepSeconds / HALF_LIFE_SECONDS);
    }

    void add(double g, NudgeSpec spec) {
        tilt = Double.isNaN(tilt) ? g : tilt;
        double shove = g - tilt;
        tilt += shove * stepSeconds / TILT_SECONDS;
        mmPerSecond = mmPerSecond * leak + spec.outsideDeadZone(shove) * MM_PER_S2_PER_G * stepSeconds;
    }

    double mmPerSecond() {
        return mmPerSecond;
    }
}
