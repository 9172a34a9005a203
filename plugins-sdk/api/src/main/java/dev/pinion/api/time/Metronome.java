package dev.pinion.api.time;

import java.util.function.Function;
import java.util.function.LongSupplier;

/** Runs an action at a steady rate, without drift and without catching up on missed beats. Use it on one lane. */
public final class Metronome {
    private final Task task;
    private final LongSupplier clock;
    private final Runnable action;
    private long periodNanos;
    private long dueNanos;

    /**
     * Creates a stopped metronome.
     *
     * @param tasks the lane's way to make a task, such as {@code lane::task}
     */
    public Metronome(Function<Runnable, Task> tasks, LongSupplier clock, Runnable action) {
        this.clock = clock;
        this.action = action;
        this.task = tasks.apply(this::beat);
    }

    /** Starts or restarts, with the first beat one period from now. */
    public void start(long periodMicros) {
        if (periodMicros <= 0) {
            throw new IllegalArgumentException("a period must be positive, not " + periodMicros);
        }
        periodNanos = periodMicros * 1000;
        dueNanos = clock.getAsLong() + periodNanos;
        task.at(dueNanos);
    }

    public void stop() {
        task.cancel();
    }

    private void beat() {
        long missed = (clock.getAsLong() - dueNanos) / periodNanos;
        dueNanos += (missed + 1) * periodNanos;
        task.at(dueNanos);
        action.run();
    }
}
