package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.time.Registration;
import org.jspecify.annotations.Nullable;

/** Lets the plunger stand in for the launch button of a table that has none, while DOF says so through a port. */
final class LaunchButton {
    private static final long PRESS_NANOS = 200_000_000;

    /** Full pull is three inches. */
    private static final int TRAVEL_MILS = 3000;

    private final Buttons buttons;
    private final Outputs outputs;
    private @Nullable Registration key;
    private boolean wasReleased;
    private long pressedUntil = Long.MIN_VALUE;

    LaunchButton(Buttons buttons, Outputs outputs) {
        this.buttons = buttons;
        this.outputs = outputs;
    }

    boolean isActive(PlungerSpec spec) {
        return outputs.requested(spec.launchPort()) > 0;
    }

    /** Presses the key for a moment after a release, and for as long as the rod is pushed in. */
    void follow(int position, boolean released, long nanos, PlungerSpec spec) {
        boolean active = spec.enabled() && isActive(spec);
        if (!active || (released && !wasReleased)) {
            pressedUntil = active ? nanos + PRESS_NANOS : Long.MIN_VALUE;
        }
        wasReleased = released && active;
        boolean pushed = !released && position <= -Math.max(1, Plunger.PULLED * spec.launchPushMils() / TRAVEL_MILS);
        if (!active || !(pushed || nanos < pressedUntil)) {
            lift();
        } else if (key == null) {
            key = spec.launchKey().map(buttons::hold).orElse(null);
        }
    }

    void lift() {
        if (key != null) {
            key.close();
            key = null;
        }
    }
}
