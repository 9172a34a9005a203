package dev.pinion.test.stress.cabinet;

import dev.pinion.api.sim.SimulatedCabinet;
import java.util.Locale;

/** What is really wired to each pin, whatever the settings say. */
enum Toy {
    KNOCKER("", 26, false, 500, "pin=GPIO26"),
    LAMP("", 27, false, 0, "pin=GPIO27"),
    RELAY("relays", 0, true, 500, "output=relays pin=0 active_low=true"),
    FLIPPER("board", 0, false, 400, ""),
    SLING("board", 1, false, 500, "output=board pin=1"),
    HELD("", 22, false, 200, ""),
    MOTOR("motors", 0, true, 500, "output=motors pin=0 active_low=true"),
    CHIME("far", 0, false, 500, "output=far pin=0"),
    /** Only the share group fires it. */
    STRIKER("", 20, false, 500, ""),
    /** The file takes it for a lamp, so it is connected only while somebody is setting it up. */
    SPARE("", 19, true, 500, "");

    /** The most that a flipper bears for long: a hold level of 60. */
    static final int HOLDING = 60 * 257;

    final String chip;
    final int pin;
    final boolean activeLow;

    /** How long it bears more than {@link #HOLDING}; 0 is for ever. */
    final int millis;

    /** The keys that wire a new port to it; empty if it is never taken away. */
    final String wiring;

    Toy(String chip, int pin, boolean activeLow, int millis, String wiring) {
        this.chip = chip;
        this.pin = pin;
        this.activeLow = activeLow;
        this.millis = millis;
        this.wiring = wiring;
    }

    String port() {
        return "port." + name().toLowerCase(Locale.ROOT);
    }

    /** Returns how hard it is driven, from 0 to 65535. */
    int power(SimulatedCabinet pins) {
        int duty = chip.isEmpty() ? pins.duty("GPIO" + pin) : pins.duty(chip, pin);
        return activeLow ? 65535 - duty : duty;
    }
}
