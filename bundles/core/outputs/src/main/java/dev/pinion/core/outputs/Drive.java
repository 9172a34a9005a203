package dev.pinion.core.outputs;

import dev.pinion.api.driver.OutputChip;
import dev.pinion.api.driver.Wire;
import dev.pinion.lib.core.Plug;
import java.util.Optional;

/** Carries one port's level from the loop to its channel. The newest level wins, and a returning chip gets it again. */
final class Drive extends Plug<OutputChip> {
    /** Why the load may be on with nothing to switch it off. */
    private enum Doubt {
        NONE,
        FAULTY_DRIVER,
        LOST_CHIP
    }

    private volatile Curve curve;
    private volatile int level;
    private volatile int steps = 1;
    private volatile boolean used;
    private volatile boolean mayBeOn;
    private volatile Doubt doubt = Doubt.NONE;

    Drive(String part, Wire wire, Curve curve) {
        super(part, wire);
        this.curve = curve;
    }

    void set(int newLevel) {
        if (level != newLevel) {
            level = newLevel;
            if (!used) {
                used = true;
            }
            changed();
        }
    }

    void setCurve(Curve newCurve) {
        curve = newCurve;
        changed();
    }

    /**
     * Says why its load is out of control. A lamp on a chip that has been unplugged is no reason to cut the flippers.
     */
    Optional<String> danger(PortSpec spec) {
        return doubt == Doubt.FAULTY_DRIVER || (doubt == Doubt.LOST_CHIP && spec.limitNanos() > 0)
                ? Optional.of("%s could not switch %s off".formatted(part(), spec.part()))
                : Optional.empty();
    }

    /** Tells whether the device is known to have its load off. */
    boolean isSettled() {
        return !mayBeOn && doubt == Doubt.NONE;
    }

    boolean isDark(int requested) {
        return curve.isDark(requested, steps);
    }

    @Override
    protected Connection connect(OutputChip chip) {
        OutputChip.Channel channel = chip.open(wire());
        int top = channel.steps();
        int off = curve.value(0, top);
        steps = top;
        return new Connection() {
            private int written = off;

            @Override
            public void update() {
                int value = curve.startsLow() && !used ? 0 : curve.value(level, top);
                if (value != written) {
                    written = value;
                    if (value != off) {
                        mayBeOn = true;
                    }
                    channel.set(value);
                }
            }

            @Override
            public void flushed() {
                if (mayBeOn != (written != off)) {
                    mayBeOn = written != off;
                }
                if (doubt != Doubt.NONE) {
                    doubt = Doubt.NONE;
                }
            }

            @Override
            public void ending() {
                doubt = mayBeOn ? Doubt.FAULTY_DRIVER : doubt;
            }

            @Override
            public void unreachable() {
                doubt = mayBeOn ? Doubt.LOST_CHIP : doubt;
            }

            @Override
            public void close() {
                try {
                    written = off;
                    channel.set(off);
                } finally {
                    channel.close();
                }
            }
        };
    }
}
