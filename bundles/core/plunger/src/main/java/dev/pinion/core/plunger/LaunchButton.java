package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.time.Registration;
import org.jspecify.annotations.Nullable;

/** Lets the plunger stand in for the launch button of a table that has none, while DOF says so through a port. */
final class LaunchButton {
    private static final long PRESS_NANOS = Stroke.OVERSHOOT_NANOS + 195_000_000;
    /** Longer than noise stays on one side of a threshold, and too short for a finger to feel. */
    private static final long STEADY_NANOS = 8_000_000;

    /** Full pull is three inches. */
    private static final int TRAVEL_MILS = 3000;

    private final Buttons buttons;
    private final Outputs outputs;
    private @Nullable Registration key;
    private boolean wasReleased;
    private boolean pushed;
    private boolean changing;
    private long changingSince;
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
        followPush(released ? 0 : -position, nanos, spec);
        if (!active || !(pushed || nanos < pressedUntil)) {
            liftKey();
        } else if (key == null) {
            key = spec.launchKey().map(buttons::hold).orElse(null);
        }
    }

    /** Lets go, as the sensor has stopped. */
    void lift() {
        pushed = false;
        changing = false;
        liftKey();
    }

    /** A hand trembles at the push distance, so the push lasts until the rod is half way back. */
    private void followPush(int depth, long nanos, PlungerSpec spec) {
        int threshold = Math.max(1, Plunger.PULLED * spec.launchPushMils() / TRAVEL_MILS);
        boolean contrary = pushed ? depth <= threshold / 2 : depth >= threshold;
        changingSince = contrary && changing ? changingSince : nanos;
        changing = contrary;
        if (contrary && nanos - changingSince >= STEADY_NANOS) {
            pushed = !pushed;
            changing = false;
        }
    }

    private void liftKey() {
        if (key != null) {
            key.close();
            key = null;
        }
    }
}
