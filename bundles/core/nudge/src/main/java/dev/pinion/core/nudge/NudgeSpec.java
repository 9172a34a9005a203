package dev.pinion.core.nudge;

import dev.pinion.api.cabinet.Nudge;

/** The nudge settings, read once. */
record NudgeSpec(
        Up up,
        NudgeSettings.Orientation orientation,
        boolean mirrored,
        int rangeG,
        long autoCentreMicros,
        Tilt centre,
        int deadZone,
        int velocityScale) {
    static NudgeSpec of(NudgeSettings settings) {
        return new NudgeSpec(
                Up.of(settings.up()),
                settings.orientation(),
                settings.mirrored(),
                settings.range(),
                settings.autoCentreMicros(),
                new Tilt(settings.centreX(), settings.centreY()),
                settings.deadZone(),
                settings.velocityScale());
    }

    double cabinetY(double x, double y) {
        return (mirrored ? -1 : 1) * orientation.cabinetY(x, y);
    }

    /** Takes the dead zone out of an acceleration. The rest is stretched, so there is no step and no lost range. */
    double outsideDeadZone(double g) {
        double share = (double) deadZone / Nudge.FULL_SCALE;
        return Math.copySign(Math.max(0, Math.abs(g) - share * rangeG) / (1 - share), g);
    }

    /** Returns the range to ask of the chip; none goes below 2 g, as gravity alone takes 1. */
    int chipRangeG() {
        return Math.max(2, rangeG);
    }
}
