package dev.pinion.core.loop;

import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import dev.pinion.core.guard.Culprit;
import dev.pinion.core.launch.Modes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Real time, with a thread for each lane that is open. */
@Component(service = {Scheduler.class, ThreadScheduler.class})
public final class ThreadScheduler implements Scheduler {
    /** Longer than an I2C time-out, which is the slowest call that a healthy lane makes. */
    private static final long STUCK_SECONDS = 5;

    private static final Logger LOG = LoggerFactory.getLogger(ThreadScheduler.class);

    private volatile Consumer<Throwable> faultListener = _ -> {};
    private volatile String lastFault = "";
    private final Map<String, LaneThread> threads = new HashMap<>();
    private final List<Share> shares = new ArrayList<>();
    private final Crew crew;
    private volatile boolean mayVisit = true;
    private final Lane loop;

    @Activate
    public ThreadScheduler(BundleContext context) {
        this(context.getProperty(Modes.REAL_TIME) == null ? Priorities.ORDINARY : new RealTime());
        SynchronousBundleListener arrivals = event -> {
            if (event.getType() == BundleEvent.RESOLVED || event.getType() == BundleEvent.UNINSTALLED) {
                followBundles(context);
            }
        };
        context.addBundleListener(arrivals);
        followBundles(context);
    }

    ThreadScheduler(Priorities priorities) {
        this.crew = new Crew(priorities, this::fault, () -> mayVisit);
        this.loop = lane("loop");
    }

    @Deactivate
    synchronized void stop() {
        threads.values().forEach(LaneThread::stop);
    }

    @Override
    public long nowNanos() {
        return System.nanoTime();
    }

    @Override
    public Lane loop() {
        return loop;
    }

    @Override
    public synchronized Lane lane(String name) {
        Share share = new Share(name, threads.computeIfAbsent(name, _ -> new LaneThread(name, crew)));
        shares.add(share);
        return share;
    }

    synchronized List<LaneThread> lanes() {
        return List.copyOf(threads.values());
    }

    /** Says whether one thread may run the tasks of several lanes. */
    void allowVisits(boolean allowed) {
        mayVisit = allowed;
    }

    /**
     * A third party's code is promised one thread for each lane, and need not keep its tasks on a reader's lane short.
     */
    private synchronized void followBundles(BundleContext context) {
        allowVisits(Stream.of(context.getBundles()).noneMatch(Culprit::isForeign));
    }

    /** Names who hears of each exception that comes out of a task. */
    void onFault(Consumer<Throwable> listener) {
        faultListener = listener;
    }

    private void fault(String lane, Throwable cause) {
        String fault = lane + cause.getClass();
        if (!fault.equals(lastFault)) {
            lastFault = fault;
            LOG.error("A task on the lane {} failed", lane, cause);
        }
        faultListener.accept(cause);
    }

    private synchronized void release(Share share) {
        if (!share.equals(loop) && shares.remove(share) && shares.stream().noneMatch(s -> s.name.equals(share.name))) {
            threads.remove(share.name);
            share.thread.stop();
        }
    }

    private final class Share implements Lane {
        private final String name;
        private final LaneThread thread;

        Share(String name, LaneThread thread) {
            this.name = name;
            this.thread = thread;
        }

        @Override
        public Task task(Runnable action) {
            return thread.task(action);
        }

        @Override
        public <T> T call(Supplier<T> action) {
            if (thread.isCurrent()) {
                return action.get();
            }
            try {
                CompletableFuture<T> result = CompletableFuture.supplyAsync(action, this::execute);
                // A lane's thread may have put that off until its own task is over.
                thread.rouse();
                return result.get(STUCK_SECONDS, TimeUnit.SECONDS);
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            } catch (TimeoutException e) {
                throw new IllegalStateException("the lane " + name + " is stuck", e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("interrupted while waiting for the lane " + name, e);
            }
        }

        @Override
        public void close() {
            release(this);
        }
    }
}
