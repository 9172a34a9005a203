package dev.pinion.core.outputs;

import dev.pinion.api.cabinet.Outputs;

/** The LedWiz's profiles: 49 brightnesses and four flash modes. */
final class Profiles {
    static final int BRIGHTEST = 48;
    static final int DEFAULT_SPEED = 2;

    private static final int RAMP_UP_DOWN = 129;
    private static final int BLINK = 130;
    private static final int ON_RAMP_DOWN = 131;
    private static final int RAMP_UP_ON = 132;
    private static final long NANOS_PER_SPEED = 250_000_000;

    private Profiles() {}

    static int valid(int profile) {
        return isFlashing(profile) || (profile >= 0 && profile < BRIGHTEST) ? profile : BRIGHTEST;
    }

    static boolean isFlashing(int profile) {
        return profile >= RAMP_UP_DOWN && profile <= RAMP_UP_ON;
    }

    /** Returns the brightness nearest to a level that is not 0. */
    static int nearest(int level) {
        return Math.max(1, (level * BRIGHTEST + Outputs.FULL / 2) / Outputs.FULL);
    }

    /** Returns a profile's level. Cycles count from time 0, so that the ports of a bank flash together. */
    static int level(int profile, int speed, long now) {
        if (!isFlashing(profile)) {
            return (profile * Outputs.FULL + BRIGHTEST / 2) / BRIGHTEST;
        }
        long period = speed * NANOS_PER_SPEED;
        int phase = (int) (Math.floorMod(now, period) * 256 / period);
        boolean firstHalf = phase < 128;
        int falling = 2 * (255 - phase);
        return switch (profile) {
            case RAMP_UP_DOWN -> firstHalf ? 2 * phase + 1 : falling;
            case BLINK -> firstHalf ? Outputs.FULL : 0;
            case ON_RAMP_DOWN -> firstHalf ? Outputs.FULL : falling;
            default -> firstHalf ? 2 * phase : Outputs.FULL;
        };
    }
}
