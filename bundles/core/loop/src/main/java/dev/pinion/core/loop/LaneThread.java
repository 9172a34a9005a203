package dev.pinion.core.loop;

import dev.pinion.api.time.Task;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread behind a lane. Waking a task takes no lock and allocates nothing: the tasks themselves form the queue. */
final class LaneThread {
    private static final Logger LOG = LoggerFactory.getLogger(LaneThread.class);

    private final AtomicReference<@Nullable LaneTask> lastWoken = new AtomicReference<>();
    private final Queue<LaneTask> timers = new PriorityQueue<>((a, b) -> Long.signum(a.dueNanos - b.dueNanos));
    private final Thread thread;
    private volatile boolean stopping;

    LaneThread(String name) {
        thread = Thread.ofPlatform().name("pinion-" + name).daemon().unstarted(this::serve);
        // The thread outlives the bundle whose code happened to open the lane, and must not pin its class loader.
        thread.setContextClassLoader(null);
        thread.start();
    }

    Task task(Runnable action) {
        return new LaneTask(action);
    }

    boolean isCurrent() {
        return Thread.currentThread().equals(thread);
    }

    /** Ends the thread once the tasks that are already woken have run. */
    void stop() {
        stopping = true;
        LockSupport.unpark(thread);
    }

    private void serve() {
        while (!stopping) {
            runWoken();
            long waitNanos = runDueTimer();
            // A task that waited for something may have used up the permit that a wake left.
            if (waitNanos > 0 && lastWoken.get() == null && !stopping) {
                LockSupport.parkNanos(this, waitNanos);
            }
        }
        runWoken();
    }

    private void runWoken() {
        LaneTask oldest = null;
        for (LaneTask task = lastWoken.getAndSet(null); task != null; ) {
            LaneTask earlier = task.next;
            task.next = oldest;
            oldest = task;
            task = earlier;
        }
        while (oldest != null) {
            LaneTask task = oldest;
            oldest = task.next;
            task.next = null;
            task.queued.set(false);
            task.run();
        }
    }

    /** Runs one timer at most, so that events never wait behind many, and returns how long there is nothing to do. */
    private long runDueTimer() {
        LaneTask first = timers.peek();
        if (first == null) {
            return Long.MAX_VALUE;
        }
        long waitNanos = first.dueNanos - System.nanoTime();
        if (waitNanos <= 0) {
            first.cancel();
            first.run();
        }
        return waitNanos;
    }

    private final class LaneTask implements Task {
        private final Runnable action;
        private final AtomicBoolean queued = new AtomicBoolean();
        private @Nullable LaneTask next;
        private boolean timed;
        private long dueNanos;

        LaneTask(Runnable action) {
            this.action = action;
        }

        @Override
        public void wake() {
            if (queued.compareAndSet(false, true)) {
                LaneTask previous;
                do {
                    previous = lastWoken.get();
                    next = previous;
                } while (!lastWoken.compareAndSet(previous, this));
                if (!isCurrent()) {
                    LockSupport.unpark(thread);
                }
            }
        }

        @Override
        public void at(long nanos) {
            cancel();
            dueNanos = nanos;
            timed = true;
            timers.add(this);
        }

        @Override
        public void cancel() {
            if (!isCurrent()) {
                throw new IllegalStateException("a deadline can be changed only on its lane, " + thread.getName());
            }
            if (timed) {
                timed = false;
                timers.remove(this);
            }
        }

        void run() {
            try {
                action.run();
            } catch (RuntimeException | Error e) {
                // Whatever one task does, the others on the lane include those that switch coils off.
                LOG.error("A task on {} failed", thread.getName(), e);
            }
        }
    }
}
