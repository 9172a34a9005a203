package dev.pinion.core.nudge;

/** What a cabinet at rest reads, in millionths of g along the axes of a chip that lies face up. */
record Tilt(int x, int y) {
    static final double PER_G = 1e6;

    static Tilt ofG(double x, double y) {
        return new Tilt((int) Math.round(x * PER_G), (int) Math.round(y * PER_G));
    }
}
