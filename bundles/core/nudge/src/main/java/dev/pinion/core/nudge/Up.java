package dev.pinion.core.nudge;

import java.util.Locale;

/**
 * The chip's axis that points up. Each turns a sample into that of a chip lying face up, never into its mirror image,
 * so the four orientations of each make the 24 ways to mount a chip.
 */
enum Up {
    PLUS_Z,
    MINUS_Z,
    PLUS_X,
    MINUS_X,
    PLUS_Y,
    MINUS_Y;

    /** Reads a setting such as {@code -y}. */
    static Up of(String setting) {
        return valueOf(setting.toUpperCase(Locale.ROOT).replace("+", "PLUS_").replace("-", "MINUS_"));
    }

    float flatX(float x, float z) {
        return this == PLUS_X || this == MINUS_X ? z : x;
    }

    float flatY(float y, float z) {
        return switch (this) {
            case PLUS_Z, MINUS_X -> y;
            case MINUS_Z, PLUS_X -> -y;
            case PLUS_Y -> -z;
            case MINUS_Y -> z;
        };
    }
}
