package dev.pinion.core.outputs;

/**
 * What keeps a load from burning.
 *
 * @param limitNanos 0 if there is no limit
 */
record Limits(
        boolean coil,
        long limitNanos,
        long fullPowerNanos,
        int holdLevel,
        long maxOnNanos,
        long coolingNanos,
        long pcTimeoutNanos) {
    static final Limits NONE = new Limits(false, 0, 0, 0, 0, 0, 0);

    /** Several times the pulse of any knocker or bumper, and well within what an intermittent-duty coil bears. */
    private static final long COIL_LIMIT_MICROS = 500_000;

    static Limits of(PortSettings settings) {
        long usualLimitMicros = settings.coil() && !settings.unlimited() ? COIL_LIMIT_MICROS : 0;
        return new Limits(
                settings.coil(),
                (settings.timeLimitMicros() > 0 ? settings.timeLimitMicros() : usualLimitMicros) * 1000,
                settings.fullPowerMicros() * 1000,
                settings.holdLevel(),
                settings.maxOnMicros() * 1000,
                settings.coolingMicros() * 1000,
                settings.pcTimeoutMicros() * 1000);
    }

    /** Returns these, with another's time-out for a silent PC if that has one. */
    Limits orTimeout(Limits other) {
        return other.pcTimeoutNanos == 0
                ? this
                : new Limits(
                        coil, limitNanos, fullPowerNanos, holdLevel, maxOnNanos, coolingNanos, other.pcTimeoutNanos);
    }

    /** Tells whether the load must not be left at full power. */
    boolean canBurn() {
        return coil || (limitNanos | fullPowerNanos | maxOnNanos) != 0;
    }
}
