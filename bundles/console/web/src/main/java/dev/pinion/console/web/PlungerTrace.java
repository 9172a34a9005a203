package dev.pinion.console.web;

import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.time.Registration;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notes the plunger's readings for as long as somebody keeps asking for them. It belongs to the loop. */
final class PlungerTrace {
    private static final int POINTS = 64;
    private static final long STEP_MILLIS = 3;
    private static final long UNWATCHED_NANOS = 2_000_000_000;

    private final Scheduler scheduler;
    private final Plunger plunger;
    private final Task stopper;
    private final long[][] points = new long[POINTS][4];
    private int count;
    private long lastMillis = Long.MIN_VALUE;
    private long releases;
    private @Nullable Registration listening;

    PlungerTrace(Scheduler scheduler, Plunger plunger) {
        this.scheduler = scheduler;
        this.plunger = plunger;
        this.stopper = scheduler.loop().task(this::stop);
    }

    /** Returns the last fifth of a second or so, oldest first. */
    List<long[]> recent() {
        if (listening == null) {
            count = 0;
            releases = plunger.releases();
            listening = plunger.onReading(this::add);
        }
        stopper.at(scheduler.nowNanos() + UNWATCHED_NANOS);
        List<long[]> recent = new ArrayList<>(POINTS);
        for (int i = Math.max(0, count - POINTS); i < count; i++) {
            recent.add(points[i % POINTS].clone());
        }
        return recent;
    }

    void stop() {
        stopper.cancel();
        Optional.ofNullable(listening).ifPresent(Registration::close);
        listening = null;
    }

    private void add(int measured) {
        long millis = scheduler.nowNanos() / 1_000_000;
        if (millis >= lastMillis + STEP_MILLIS) {
            lastMillis = millis;
            long[] point = points[count % POINTS];
            count = count + 1 < 2 * POINTS ? count + 1 : POINTS;
            point[0] = millis;
            point[1] = measured;
            point[2] = plunger.position();
            point[3] = plunger.releases() == releases ? 0 : 1;
            releases = plunger.releases();
        }
    }
}
