package dev.pinion.core.loop;

import dev.pinion.api.board.Hardware;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of a driver: what it has claimed, and the guard around everything that it does. */
final class DriverRun implements DriverContext {
    /** Ends a run that asked for the board when there was none. */
    static final class NoBoard extends RuntimeException {}

    private static final Logger LOG = LoggerFactory.getLogger(DriverRun.class);

    private final SupervisedDriver driver;
    private final Scheduler scheduler;
    private final Lane lane;
    private final Deque<Runnable> stopActions = new ConcurrentLinkedDeque<>();
    private final Map<String, Hardware> hardware = new ConcurrentHashMap<>();
    private final Map<String, Lane> otherLanes = new ConcurrentHashMap<>();
    private volatile boolean alive = true;

    DriverRun(SupervisedDriver driver, Scheduler scheduler, Lane lane) {
        this.driver = driver;
        this.scheduler = scheduler;
        this.lane = lane;
    }

    /** Runs an action of the driver's on its own lane, where it must not get stuck. */
    void guard(Runnable action) {
        Thread before = driver.enter();
        try {
            guardElsewhere(action);
        } finally {
            driver.leave(before, this);
        }
    }

    private void guardElsewhere(Runnable action) {
        if (alive) {
            try {
                action.run();
            } catch (Throwable e) {
                alive = false;
                driver.fail(this, e);
            }
        }
    }

    /** Keeps its tasks from running any more. Callable from any thread. */
    void silence() {
        alive = false;
    }

    void end() {
        alive = false;
        // A button must be let go at once, though each transfer after that may wait for a time-out.
        Worker.bePrompt();
        while (!stopActions.isEmpty()) {
            attempt(stopActions.pop());
        }
        hardware.values().forEach(claimed -> attempt(claimed::close));
        otherLanes.values().forEach(Lane::close);
    }

    /** A chip that has just failed will probably fail again here, and the rest must still be released. */
    private void attempt(Runnable action) {
        Thread before = driver.enter();
        try {
            action.run();
        } catch (Throwable e) {
            LOG.debug("{} did not stop cleanly", driver.part(), e);
        } finally {
            driver.leave(before, this);
        }
    }

    @Override
    public Hardware hardware() {
        return hardware(driver.part());
    }

    @Override
    public Hardware hardware(String owner) {
        return hardware.computeIfAbsent(owner, driver.board().orElseThrow(NoBoard::new)::open);
    }

    @Override
    public long nowNanos() {
        return scheduler.nowNanos();
    }

    @Override
    public Task task(Runnable action) {
        return lane.task(() -> guard(action));
    }

    @Override
    public Task task(String otherLane, Runnable action) {
        return otherLanes.computeIfAbsent(otherLane, scheduler::lane).task(() -> guardElsewhere(action));
    }

    @Override
    public void every(long micros, Runnable action) {
        DriverContext.super.every(micros, () -> {
            driver.polls().joinIn(nowNanos());
            action.run();
        });
    }

    @Override
    public void atLeastEvery(long micros, Runnable action) {
        driver.polls().add(this, micros, action);
    }

    @Override
    public void onStop(Runnable action) {
        stopActions.push(action);
    }

    @Override
    public void online(String detail) {
        driver.report(PartStatus.online(driver.part(), detail));
    }

    @Override
    public void waiting(String reason) {
        driver.report(PartStatus.waiting(driver.part(), reason));
    }
}
