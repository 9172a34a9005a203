package dev.pinion.api.cabinet;

import java.util.List;
import java.util.Optional;

/**
 * What a button sends to the PC.
 *
 * @param code a joystick button from 1 to 32, or a HID usage up to 255 on the keyboard or consumer page
 */
public record Key(Kind kind, int code) {
    /** The device that a key belongs to. */
    public enum Kind {
        JOYSTICK,
        KEYBOARD,
        MEDIA
    }

    public Key {
        if (code < 1 || code > (kind == Kind.JOYSTICK ? 32 : 255)) {
            throw new IllegalArgumentException("there is no " + kind + " key " + code);
        }
    }

    /** Finds a key by a name such as {@code LeftShift}, {@code Joystick3} or {@code 0x64}, in any case. */
    public static Optional<Key> named(String name) {
        return KeyNames.find(name);
    }

    /** Returns the usual name of every key that has one. */
    public static List<String> names() {
        return KeyNames.all();
    }

    /** Returns the key's usual name. */
    @Override
    public String toString() {
        return KeyNames.of(this);
    }
}
