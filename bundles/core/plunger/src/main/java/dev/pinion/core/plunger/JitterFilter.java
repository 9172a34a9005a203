package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Plunger;

/** Holds a noisy reading still without delaying real movement: a window that the reading drags along by its edges. */
final class JitterFilter {
    private int width;
    private int low;
    private int high;
    private int output;

    void setWidth(int newWidth) {
        if (newWidth != width) {
            width = newWidth;
            low = output;
            high = output;
        }
    }

    int apply(int reading, int scale) {
        if (reading < low || reading > high) {
            low = reading < low ? reading : reading - width;
            high = low + width;
            output = Math.clamp((low + high) / 2, 0, scale);
        }
        return output;
    }

    Plunger.Reading describe(int raw, int scale) {
        return new Plunger.Reading(raw, output, Math.clamp(low, 0, scale), Math.clamp(high, 0, scale));
    }
}
