package dev.pinion.core.loop;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A lane's tasks that are woken or have a deadline. Waking takes no lock and allocates nothing: the tasks themselves
 * form the queue. All else is for the thread that holds the lane.
 */
final class Agenda<T extends Agenda.Item<T>> {
    /** What each task has for this. */
    static class Item<T> extends Deadlines.Timed {
        private final AtomicBoolean queued = new AtomicBoolean();
        private @Nullable T next;
    }

    final Deadlines<T> timers = new Deadlines<>();
    private final AtomicReference<@Nullable T> lastWoken = new AtomicReference<>();
    private @Nullable T oldestWoken;

    /** Queues a task, and tells whether it was not queued yet. Callable from any thread. */
    boolean wake(T task) {
        Item<T> item = task;
        if (item.queued.get() || !item.queued.compareAndSet(false, true)) {
            return false;
        }
        T previous;
        do {
            previous = lastWoken.get();
            item.next = previous;
        } while (!lastWoken.compareAndSet(previous, task));
        return true;
    }

    /** Tells whether a task has been woken since the batch began. Callable from any thread. */
    boolean hasWoken() {
        return lastWoken.get() != null;
    }

    /** Adds the tasks that are woken now to the batch, which is empty unless a thread was left behind in it. */
    void beginBatch() {
        T first = null;
        for (T task = lastWoken.getAndSet(null); task != null; ) {
            Item<T> item = task;
            T earlier = item.next;
            item.next = first;
            first = task;
            task = earlier;
        }
        Item<T> end = oldestWoken;
        while (end != null && end.next != null) {
            end = end.next;
        }
        if (end == null) {
            oldestWoken = first;
        } else {
            end.next = first;
        }
    }

    /** Takes the batch's next task, if there is one. */
    @Nullable
    T next() {
        T task = oldestWoken;
        if (task != null) {
            Item<T> item = task;
            oldestWoken = item.next;
            item.next = null;
            item.queued.set(false);
        }
        return task;
    }
}
