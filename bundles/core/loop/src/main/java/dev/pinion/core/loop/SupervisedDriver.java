package dev.pinion.core.loop;

import dev.pinion.api.advice.Advice;
import dev.pinion.api.board.Board;
import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.Supervisor;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import dev.pinion.core.launch.Waits;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One driver's succession of runs. Everything but the status belongs to the driver's lane. */
final class SupervisedDriver implements Supervisor.Supervision {
    private static final Logger LOG = LoggerFactory.getLogger(SupervisedDriver.class);

    /** A glitch on a bus may have left a coil on, so the first retry is quick and even the last is not slow. */
    private static final long FIRST_RETRY_NANOS = 10_000_000;

    private static final long LAST_RETRY_NANOS = 1_000_000_000;
    private static final int DROPOUTS_WORTH_ADVICE = 3;

    private final String part;
    private final Scheduler scheduler;
    private final Lane lane;
    private final Polls polls;
    private final Supplier<Optional<Board>> board;
    private final Consumer<DriverContext> start;
    private final Consumer<SupervisedDriver> onClose;
    private final Task retry;
    private final AtomicReference<@Nullable Thread> busy = new AtomicReference<>();
    private final AtomicInteger stuckThreads = new AtomicInteger();
    private final AtomicInteger dropouts = new AtomicInteger();
    private volatile PartStatus status;
    private volatile boolean usesBoard;

    private volatile String lastDropout = "";
    private volatile @Nullable DriverRun run;
    private long startedNanos;
    private long retryNanos = FIRST_RETRY_NANOS;
    private boolean closed;

    SupervisedDriver(
            String part,
            Scheduler scheduler,
            String lane,
            Polls polls,
            Supplier<Optional<Board>> board,
            Consumer<DriverContext> start,
            Consumer<SupervisedDriver> onClose) {
        this.part = part;
        this.scheduler = scheduler;
        this.lane = scheduler.lane(lane);
        this.polls = polls;
        this.board = board;
        this.start = start;
        this.onClose = onClose;
        this.retry = this.lane.task(this::begin);
        this.status = PartStatus.waiting(part, Waits.STARTING);
    }

    @Override
    public PartStatus status() {
        return status;
    }

    @Override
    public void restart() {
        retry.wake();
    }

    @Override
    public void close() {
        await(() -> {
            closed = true;
            end();
        });
        onClose.accept(this);
        lane.close();
    }

    void boardChanged() {
        if (usesBoard) {
            await(this::end);
            restart();
        }
    }

    Polls polls() {
        return polls;
    }

    String part() {
        return part;
    }

    /** A chip that keeps dropping out is back too soon for its status to show that. */
    Optional<Advice> advice() {
        return Optional.of(dropouts.get())
                .filter(count -> count >= DROPOUTS_WORTH_ADVICE)
                .map(count -> new Advice(
                        part,
                        ("It has dropped out %d times since the start, last with:"
                                        + " %s. Check its supply, its plugs and the bus's pull-ups,"
                                        + " and keep its wires short and away from the coils'.")
                                .formatted(count, lastDropout)));
    }

    Optional<Board> board() {
        usesBoard = true;
        return board.get();
    }

    void report(PartStatus next) {
        if (next.state() == PartStatus.State.FAILED && !next.equals(status)) {
            LOG.warn("{} failed: {}", part, next.reason());
        } else if (next.state() == PartStatus.State.ONLINE && status.state() == PartStatus.State.FAILED) {
            LOG.info("{} is back: {}", part, next.reason());
        }
        status = next;
    }

    /** Notes that this thread is going into the driver's code, and returns what to give {@link #leave}. */
    @Nullable
    Thread enter() {
        return busy.getAndSet(Thread.currentThread());
    }

    /**
     * Notes that it has come back. One that had been given up for stuck must not touch the lane again, and its run is
     * ended once more, as what it has claimed since would be in the way of every later run.
     */
    void leave(@Nullable Thread before, DriverRun left) {
        if (!busy.compareAndSet(Thread.currentThread(), before)) {
            lane.execute(() -> {
                stuckThreads.decrementAndGet();
                retry.at(scheduler.nowNanos() + LAST_RETRY_NANOS);
                left.end();
            });
            throw new LaneThread.LeftBehind();
        }
    }

    boolean isBusyOn(Thread thread) {
        return thread.equals(busy.get());
    }

    /** Ends a run whose thread has been left behind. There is no other run until that thread returns. */
    void stall(Thread stuck, String reason) {
        if (busy.compareAndSet(stuck, null)) {
            stuckThreads.incrementAndGet();
            Optional.ofNullable(run).ifPresent(DriverRun::silence);
            report(PartStatus.failed(part, reason));
            lane.execute(() -> {
                Optional.ofNullable(run).ifPresent(DriverRun::end);
                run = null;
            });
        }
    }

    /** Ends a run that has thrown, and plans the next. Callable from any lane. */
    void fail(DriverRun failed, Throwable cause) {
        lane.execute(() -> {
            if (!failed.equals(run)) {
                return;
            }
            end();
            if (cause instanceof DriverRun.NoBoard) {
                report(PartStatus.waiting(part, "for the board"));
                return;
            }
            if (cause instanceof HardwareException && status.state() == PartStatus.State.ONLINE) {
                lastDropout = reason(cause);
                dropouts.incrementAndGet();
            }
            report(PartStatus.failed(part, reason(cause)));
            long now = scheduler.nowNanos();
            boolean workedForAWhile = now - startedNanos > 2 * LAST_RETRY_NANOS;
            retryNanos = workedForAWhile ? FIRST_RETRY_NANOS : retryNanos;
            retry.at(now + retryNanos);
            retryNanos = Math.min(2 * retryNanos, LAST_RETRY_NANOS);
        });
    }

    private void begin() {
        end();
        if (!closed && stuckThreads.get() <= 0) {
            Worker.bePrompt();
            DriverRun next = new DriverRun(this, scheduler, lane);
            run = next;
            startedNanos = scheduler.nowNanos();
            next.guard(() -> start.accept(next));
        }
    }

    private void end() {
        retry.cancel();
        if (run != null) {
            run.end();
            run = null;
        }
    }

    private void await(Runnable action) {
        try {
            lane.run(action);
        } catch (IllegalStateException e) {
            LOG.warn("{} could not be stopped: {}", part, e.getMessage());
        }
    }

    private static String reason(Throwable cause) {
        return cause instanceof HardwareException ? String.valueOf(cause.getMessage()) : "the driver threw " + cause;
    }
}
