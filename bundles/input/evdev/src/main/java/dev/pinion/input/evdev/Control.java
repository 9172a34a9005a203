package dev.pinion.input.evdev;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.input.InputListener;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One thing on a device that can be a button. As a pin it is written as a key's code ({@code 288}), or as an axis with
 * a direction ({@code ABS0-}, {@code REL8+}).
 *
 * @param type the kernel's event type
 * @param sign 1 or -1 for an axis, and 0 for a key
 */
record Control(int type, int code, int sign) {
    static final int KEYS = 0x300;
    static final int AXES = 0x40;

    private static final Pattern AXIS = Pattern.compile("(REL|ABS)(\\d\\d?)([+-])");

    static Control parse(String pin) {
        Matcher axis = AXIS.matcher(pin);
        if (pin.matches("\\d{1,3}") && Integer.parseInt(pin) < KEYS) {
            return new Control(InputListener.KEY, Integer.parseInt(pin), 0);
        }
        if (axis.matches() && Integer.parseInt(axis.group(2)) < AXES) {
            return new Control(
                    axis.group(1).equals("REL") ? InputListener.RELATIVE : InputListener.ABSOLUTE,
                    Integer.parseInt(axis.group(2)),
                    axis.group(3).equals("+") ? 1 : -1);
        }
        throw new HardwareException(
                "there is no pin " + pin + " on an input device; give a key's code, or an axis such as ABS0- or REL8+");
    }

    @Override
    public String toString() {
        return type == InputListener.KEY
                ? String.valueOf(code)
                : (type == InputListener.RELATIVE ? "REL" : "ABS") + code + (sign > 0 ? "+" : "-");
    }
}
