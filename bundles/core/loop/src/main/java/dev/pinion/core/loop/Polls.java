package dev.pinion.core.loop;

import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.time.Task;
import java.util.ArrayList;
import java.util.List;

/** The polls of one lane that may come early, so as to share a wake-up with another. It belongs to that lane. */
final class Polls {
    private final List<Poll> polls = new ArrayList<>();

    /** Runs an action at least once in each period, until a run ends. */
    void add(DriverContext run, long periodMicros, Runnable action) {
        if (periodMicros <= 0) {
            throw new IllegalArgumentException("a period must be positive, not " + periodMicros);
        }
        Poll poll = new Poll(run, periodMicros * 1000, action);
        polls.add(poll);
        run.onStop(() -> polls.remove(poll));
    }

    /** Hears that the lane is awake, and brings forward each poll that is past the middle of its period. */
    void joinIn(long nanos) {
        for (int i = 0; i < polls.size(); i++) {
            Poll poll = polls.get(i);
            if (poll.dueNanos - nanos > 0 && poll.dueNanos - nanos <= poll.periodNanos / 2) {
                poll.dueAt(nanos);
            }
        }
    }

    private static final class Poll {
        private final Task task;
        private final long periodNanos;
        private long dueNanos;

        Poll(DriverContext run, long periodNanos, Runnable action) {
            this.periodNanos = periodNanos;
            this.task = run.task(() -> {
                dueAt(dueNanos + ((run.nowNanos() - dueNanos) / periodNanos + 1) * periodNanos);
                action.run();
            });
            dueAt(run.nowNanos() + periodNanos);
        }

        void dueAt(long nanos) {
            dueNanos = nanos;
            task.at(nanos);
        }
    }
}
