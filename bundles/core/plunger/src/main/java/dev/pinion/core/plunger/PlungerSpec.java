package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Key;
import dev.pinion.api.driver.PlungerSensor;
import java.util.Optional;

/**
 * The plunger's settings, read once.
 *
 * @param enabled false also if there is no table
 * @param span empty until it is calibrated
 */
record PlungerSpec(
        boolean enabled,
        boolean reversed,
        int jitter,
        Optional<PlungerSensor.Span> span,
        long releaseMicros,
        long autoZeroNanos,
        int launchPort,
        Optional<Key> launchKey,
        int launchPushMils) {

    static PlungerSpec of(PlungerSettings settings, boolean configured) {
        return new PlungerSpec(
                configured && settings.enabled(),
                settings.reversed(),
                settings.jitter(),
                Optional.of(new PlungerSensor.Span(settings.rest(), settings.pulled()))
                        .filter(span -> span.pulled() > span.rest()),
                settings.releaseMicros(),
                settings.autoZeroMicros() * 1000,
                settings.launchPort(),
                Key.named(settings.launchKey()),
                settings.launchPushMils());
    }
}
