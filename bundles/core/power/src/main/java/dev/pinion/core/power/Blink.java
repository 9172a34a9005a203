package dev.pinion.core.power;

import dev.pinion.api.cabinet.PcLink;
import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.cabinet.TvOn;

/** The status lamp's patterns, which are a Pinscape's. Each letter is an eighth of a second; a dot is dark. */
enum Blink {
    WAITING("Y..............."),
    SUSPENDED("R..............."),
    LOST("R.R............."),
    FAILED("RRRRRRRRYYYYYYYY"),
    ARMING("BB.."),
    CALIBRATING("B"),
    TV_ON("BBBB...."),
    UNCALIBRATED("YYYYYYYYGGGGGGGG"),
    NORMAL("BBBBBBBBGGGGGGGG");

    static final long STEP_NANOS = 125_000_000;

    /** A letter's place here is its red, green and blue as bits 0, 1 and 2. */
    private static final String COLOURS = ".RGYB";

    private final String pattern;

    Blink(String pattern) {
        this.pattern = pattern;
    }

    /** Chooses a pattern. What the builder is doing by hand comes first, and then what a PC that is off would hide. */
    static Blink of(PcLink.State link, TvOn.Stage tv, Plunger.Stage plunger, boolean hasPlunger) {
        if (plunger == Plunger.Stage.ARMING || plunger == Plunger.Stage.CALIBRATING) {
            return plunger == Plunger.Stage.ARMING ? ARMING : CALIBRATING;
        }
        if (tv.isUnderWay()) {
            return TV_ON;
        }
        return switch (link) {
            case WAITING -> WAITING;
            case SUSPENDED -> SUSPENDED;
            case LOST -> LOST;
            case FAILED -> FAILED;
            case CONNECTED -> hasPlunger && plunger == Plunger.Stage.UNCALIBRATED ? UNCALIBRATED : NORMAL;
        };
    }

    /** Tells whether red (0), green (1) or blue (2) is lit at a step. */
    boolean isLit(int colour, long step) {
        return (COLOURS.indexOf(pattern.charAt(Math.floorMod(step, pattern.length()))) >> colour & 1) == 1;
    }
}
