package dev.pinion.core.buttons;

import dev.pinion.api.cabinet.Key;
import dev.pinion.api.driver.Wire;
import java.util.Optional;

/**
 * A button's settings, read once.
 *
 * @param number 0 if any will do
 * @param action the part that it works; empty if none
 */
record ButtonSpec(
        int number,
        String input,
        Wire wire,
        Optional<Key> key,
        Optional<Key> shiftedKey,
        String action,
        String shiftedAction,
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
                remote(settings.remote()),
                remote(settings.shiftedRemote()),
                settings.shift(),
                settings.night(),
                settings.pulse(),
                new Debouncer.Times(
                        settings.pressLockoutMicros() * 1000,
                        settings.releaseLockoutMicros() * 1000,
                        Math.max(settings.pressFilterMicros(), settings.noiseFilterMicros()) * 1000,
                        Math.max(settings.releaseFilterMicros(), settings.noiseFilterMicros()) * 1000,
                        settings.noiseFilterMicros() * 1000));
    }

    /** Tells whether shift changes what the button does. */
    boolean isShiftable() {
        return shiftedKey.isPresent() || !shiftedAction.isEmpty() || night == ButtonSettings.Night.SHIFTED;
    }

    private static String remote(String name) {
        return name.isEmpty() ? "" : "remote." + name;
    }

    String part() {
        return wire.owner();
    }
}
