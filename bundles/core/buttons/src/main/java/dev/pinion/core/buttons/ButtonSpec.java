package dev.pinion.core.buttons;

import dev.pinion.api.cabinet.Key;
import dev.pinion.api.driver.Wire;
import java.util.Optional;

/**
 * A button's settings, read once.
 *
 * @param number 0 if any will do
 */
record ButtonSpec(
        int number,
        String input,
        Wire wire,
        Optional<Key> key,
        Optional<Key> shiftedKey,
        ButtonSettings.Shift shift,
        ButtonSettings.Night night,
        boolean pulse,
        Debouncer.Times times) {

    static ButtonSpec of(String part, ButtonSettings settings) {
        return new ButtonSpec(
                settings.number(),
                settings.input(),
                new Wire(part, settings.pin(), settings.activeLow()),
                Key.named(settings.key()),
                Key.named(settings.shiftedKey()),
                settings.shift(),
                settings.night(),
                settings.pulse(),
                new Debouncer.Times(
                        settings.pressLockoutMicros() * 1000,
                        settings.releaseLockoutMicros() * 1000,
                        settings.noiseFilterMicros() * 1000));
    }

    String part() {
        return wire.owner();
    }
}
