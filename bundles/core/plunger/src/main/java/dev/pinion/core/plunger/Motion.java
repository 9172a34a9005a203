package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Plunger;

/** The plunger's measured position and speed, with the extremes of a release held until a game can have seen them. */
final class Motion implements DropoutFilter.Sink {
    /** Over a shorter time, one count of noise would pass for a high speed. */
    private static final long MIN_STEP_NANOS = 1_000_000;

    private static final long SPEED_UNIT_NANOS = 10_000_000;
    private static final long SPEED_HOLD_NANOS = 100_000_000;
    private static final long TURN_HOLD_NANOS = 75_000_000;

    private int readings;
    private int older;
    private long olderNanos;
    private int last;
    private long lastNanos;
    private int speed;
    private long speedUntil = Long.MIN_VALUE;
    private int position;
    private long turnUntil = Long.MIN_VALUE;

    @Override
    public void placed(int reading, long nanos) {
        readings = 0;
        moved(reading, nanos);
    }

    @Override
    public void moved(int reading, long nanos) {
        if (readings > 0 && nanos - lastNanos < MIN_STEP_NANOS) {
            return;
        }
        if (readings == 2) {
            long slope = (reading - older) * SPEED_UNIT_NANOS / (nanos - olderNanos);
            if (slope < speed || nanos >= speedUntil) {
                speed = Math.clamp(slope, -Plunger.PULLED, Plunger.PULLED);
                speedUntil = nanos + SPEED_HOLD_NANOS;
            }
        }
        if (nanos >= turnUntil) {
            boolean turned = readings == 2 && last < 0 && last <= older && reading > last;
            position = turned ? last : reading;
            turnUntil = turned ? nanos + TURN_HOLD_NANOS : turnUntil;
        }
        older = last;
        olderNanos = lastNanos;
        last = reading;
        lastNanos = nanos;
        readings = Math.min(2, readings + 1);
    }

    int position() {
        return position;
    }

    int speed() {
        return speed;
    }
}
