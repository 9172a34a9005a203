package dev.pinion.core.outputs;

import dev.pinion.api.driver.Wire;
import java.util.Optional;

/**
 * A port's settings, read once.
 *
 * @param part the name of the port's table
 * @param limitNanos 0 if there is no limit
 */
record PortSpec(
        String part,
        int number,
        String output,
        Optional<Wire> wire,
        Curve curve,
        boolean noisy,
        boolean nightIndicator,
        long minOnNanos,
        long maxOnNanos,
        long fullPowerNanos,
        int holdLevel,
        long limitNanos,
        long coolingNanos,
        long pcTimeoutNanos) {

    /** Several times the pulse of any knocker or bumper, and well within what an intermittent-duty coil bears. */
    private static final long COIL_LIMIT_MICROS = 500_000;

    /** Tells whether any {@link Stage} has work to do. Most ports are lamps, which need no clock. */
    boolean isTimed() {
        return (minOnNanos | maxOnNanos | fullPowerNanos | limitNanos) != 0;
    }

    static PortSpec of(String part, PortSettings settings) {
        long usualLimitMicros = settings.coil() && !settings.unlimited() ? COIL_LIMIT_MICROS : 0;
        boolean virtual = settings.output().equals(PortSettings.VIRTUAL);
        return new PortSpec(
                part,
                settings.number(),
                settings.output(),
                virtual ? Optional.empty() : Optional.of(new Wire(part, settings.pin(), settings.activeLow())),
                new Curve(settings.gamma(), settings.activeLow(), settings.threshold(), settings.startsLow()),
                settings.noisy(),
                settings.nightIndicator(),
                settings.minOnMicros() * 1000,
                settings.maxOnMicros() * 1000,
                settings.fullPowerMicros() * 1000,
                settings.holdLevel(),
                (settings.timeLimitMicros() > 0 ? settings.timeLimitMicros() : usualLimitMicros) * 1000,
                settings.coolingMicros() * 1000,
                settings.pcTimeoutMicros() * 1000);
    }
}
