package dev.pinion.input.evdev;

import dev.pinion.api.input.InputLink;
import dev.pinion.api.input.InputListener;
import java.util.BitSet;
import java.util.List;

/**
 * Which keys are down, and to which side each stick leans. It is kept here because asking the kernel costs the key
 * events that are still unread, and one of those may be a release.
 */
final class DeviceState {
    private final BitSet keys = new BitSet(Control.KEYS);
    private final int[] sides = new int[Control.AXES];
    private final long[] minimum = new long[Control.AXES];
    private final long[] maximum = new long[Control.AXES];

    void reset(BitSet down, List<InputLink.Axis> axes) {
        keys.clear();
        keys.or(down);
        for (InputLink.Axis axis : axes) {
            minimum[axis.code()] = axis.minimum();
            maximum[axis.code()] = axis.maximum();
            take(InputListener.ABSOLUTE, axis.code(), axis.value());
        }
    }

    /** Notes an event, and returns the {@link Control#sign} of what it is about. */
    int take(int type, int code, int value) {
        return switch (type) {
            case InputListener.KEY -> {
                keys.set(code, value != 0);
                yield 0;
            }
            case InputListener.ABSOLUTE -> {
                // Only the outer quarters count, so that a stick which rests off centre presses nothing.
                long fromCentre = 2L * value - minimum[code] - maximum[code];
                sides[code] = 2 * Math.abs(fromCentre) > maximum[code] - minimum[code] ? Long.signum(fromCentre) : 0;
                yield sides[code];
            }
            default -> Integer.signum(value);
        };
    }

    boolean isHeld(Control control) {
        return switch (control.type()) {
            case InputListener.KEY -> keys.get(control.code());
            case InputListener.ABSOLUTE -> sides[control.code()] == control.sign();
            default -> false;
        };
    }
}
