package dev.pinion.core.outputs;

import dev.pinion.api.driver.OutputChip;
import dev.pinion.api.driver.Wire;
import dev.pinion.lib.core.Plug;

/** Carries one port's level from the loop to its channel. The newest level wins, and a returning chip gets it again. */
final class Drive extends Plug<OutputChip> {
    private volatile Curve curve;
    private volatile int level;
    private volatile int steps = 1;
    private volatile boolean used;

    Drive(String part, Wire wire, Curve curve) {
        super(part, wire);
        this.curve = curve;
    }

    void set(int newLevel) {
        if (level != newLevel) {
            level = newLevel;
            used = true;
            changed();
        }
    }

    void setCurve(Curve newCurve) {
        curve = newCurve;
        changed();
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
                    channel.set(value);
                }
            }

            @Override
            public void close() {
                try {
                    channel.set(off);
                } finally {
                    channel.close();
                }
            }
        };
    }
}
