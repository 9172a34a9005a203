package dev.pinion.core.loop;

import dev.pinion.api.time.Task;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The thread behind a lane. Waking a task takes no lock and allocates nothing: the tasks themselves form the queue. A
 * thread that is stuck in a task can be left behind, and a new one takes the lane over.
 */
final class LaneThread {
    /** Unwinds a thread that has come back to find that it was left behind. */
    static final class LeftBehind extends RuntimeException {}

    private final String name;
    private final Priorities priorities;
    private final BiConsumer<String, Throwable> onFault;
    private final AtomicReference<@Nullable LaneTask> lastWoken = new AtomicReference<>();

    /** Its lock is contended only at the moment of a takeover. */
    private final Deadlines<LaneTask> timers = new Deadlines<>();

    /** Counts the beginnings and ends of tasks, so it is odd during one. */
    private final AtomicLong beat = new AtomicLong();

    private @Nullable LaneTask oldestWoken;
    private volatile Worker thread;
    private volatile boolean stopping;
    private volatile Runnable demotion = () -> {};

    LaneThread(String name, Priorities priorities, BiConsumer<String, Throwable> onFault) {
        this.priorities = priorities;
        this.name = name;
        this.onFault = onFault;
        thread = newThread();
        thread.start();
    }

    String name() {
        return name;
    }

    Thread thread() {
        return thread;
    }

    long beat() {
        return beat.get();
    }

    Task task(Runnable action) {
        return new LaneTask(action);
    }

    boolean isCurrent() {
        return Thread.currentThread().equals(thread);
    }

    /**
     * Hands the lane to a new thread if it is still in the task of an odd beat, and tells whether it was.
     *
     * @param first is run before the new thread, to keep that out of whatever the old one is stuck in
     */
    boolean takeOver(long stuckBeat, Runnable first) {
        synchronized (timers) {
            if (!beat.compareAndSet(stuckBeat, stuckBeat + 1)) {
                return false;
            }
            thread.leaveBehind();
            thread = newThread();
        }
        demotion.run();
        first.run();
        thread.start();
        return true;
    }

    /** Ends the thread once the tasks that are already woken have run. */
    void stop() {
        stopping = true;
        LockSupport.unpark(thread);
    }

    private Worker newThread() {
        Worker worker = new Worker(name, this::serve);
        worker.setUncaughtExceptionHandler((_, thrown) -> onFault.accept(name, thrown));
        return worker;
    }

    private void serve() {
        demotion = priorities.raise(name);
        try {
            while (!stopping) {
                runWoken();
                long waitNanos = runDueTimer();
                // A task that waited for something may have used up the permit that a wake left.
                if (waitNanos > 0 && lastWoken.get() == null && !stopping) {
                    // An interruption is no lane's business, and would make it spin, at real-time priority.
                    boolean _ = Thread.interrupted();
                    LockSupport.parkNanos(this, waitNanos);
                }
            }
            runWoken();
        } catch (LeftBehind _) {
            // Another thread has the lane.
        }
    }

    private void runWoken() {
        runBatch();
        for (LaneTask task = lastWoken.getAndSet(null); task != null; ) {
            LaneTask earlier = task.next;
            task.next = oldestWoken;
            oldestWoken = task;
            task = earlier;
        }
        runBatch();
    }

    private void runBatch() {
        while (oldestWoken != null) {
            LaneTask task = oldestWoken;
            oldestWoken = task.next;
            task.next = null;
            task.queued.set(false);
            task.run();
        }
    }

    /** Runs one timer at most, so that events never wait behind many, and returns how long there is nothing to do. */
    private long runDueTimer() {
        LaneTask first = timers.first();
        if (first == null) {
            return Long.MAX_VALUE;
        }
        long waitNanos = first.dueNanos() - System.nanoTime();
        if (waitNanos <= 0) {
            first.cancel();
            first.run();
        }
        return waitNanos;
    }

    private final class LaneTask extends Deadlines.Timed implements Task {
        private final Runnable action;
        private final AtomicBoolean queued = new AtomicBoolean();
        private @Nullable LaneTask next;

        LaneTask(Runnable action) {
            this.action = action;
        }

        @Override
        public void wake() {
            if (!queued.get() && queued.compareAndSet(false, true)) {
                LaneTask previous;
                do {
                    previous = lastWoken.get();
                    next = previous;
                } while (!lastWoken.compareAndSet(previous, this));
                if (!isCurrent()) {
                    Worker.rouse(thread);
                }
            }
        }

        @Override
        public void at(long nanos) {
            synchronized (timers) {
                requireLane();
                timers.set(this, nanos);
            }
        }

        @Override
        public void cancel() {
            synchronized (timers) {
                requireLane();
                timers.remove(this);
            }
        }

        void run() {
            long started = beat.incrementAndGet();
            try {
                action.run();
            } catch (RuntimeException | Error e) {
                // Whatever one task does, the others on the lane include those that switch coils off.
                if (isCurrent()) {
                    onFault.accept(name, e);
                }
            }
            if (!beat.compareAndSet(started, started + 1)) {
                throw new LeftBehind();
            }
            thread.rouseOwed();
        }

        private void requireLane() {
            if (!isCurrent()) {
                throw new IllegalStateException("a deadline can be changed only on its lane, " + name);
            }
        }
    }
}
