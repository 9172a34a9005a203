package dev.pinion.api.driver;

import dev.pinion.api.board.Hardware;
import dev.pinion.api.time.Metronome;
import dev.pinion.api.time.Task;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One run of a driver, from its start to its stop or its first exception. When the run ends, its actions no longer
 * run and its hardware is released. Call it only on the driver's lane.
 */
@ProviderType
public interface DriverContext {
    /** Returns the board, claimed in the part's name. While there is no board, this ends the run and the part waits. */
    Hardware hardware();

    /** Returns the board in another name, for a pin that belongs to one button or port and is released with it. */
    Hardware hardware(String owner);

    /** Returns the scheduler's time. Callable from any thread. */
    long nowNanos();

    /** Prepares an action on the driver's lane. */
    Task task(Runnable action);

    /** Prepares an action on another lane, for a call that blocks. */
    Task task(String lane, Runnable action);

    /** Runs an action once after a delay, in place of sleeping. */
    default void after(long micros, Runnable action) {
        task(action).at(nowNanos() + micros * 1000);
    }

    /** Runs an action at a steady rate, starting one period from now. Missed periods are skipped. */
    default void every(long micros, Runnable action) {
        new Metronome(this::task, this::nowNanos, action).start(micros);
    }

    /**
     * Runs an action at least this often, and sooner when another's poll has woken the lane anyway. It is for asking a
     * chip whether it has something new.
     */
    default void atLeastEvery(long micros, Runnable action) {
        every(micros, action);
    }

    /** Runs a read again and again. It may wait for some milliseconds, so the driver should have a lane to itself.
     *
     * @param read tells whether it got anything; if not, the next comes a millisecond later
     */
    default void poll(BooleanSupplier read) {
        Task[] self = new Task[1];
        self[0] = task(() -> self[0].at(read.getAsBoolean() ? nowNanos() : nowNanos() + 1_000_000));
        self[0].wake();
    }

    /** Holds up the lane until a time. It is for stop actions alone, which come when no task can run any more. */
    default void lingerUntil(long nanos) {
        long waitNanos = nanos - nowNanos();
        long end = System.nanoTime() + waitNanos;
        for (; waitNanos > 0; waitNanos = end - System.nanoTime()) {
            LockSupport.parkNanos(waitNanos);
        }
    }

    /** Registers what to do when the run ends, before its hardware is released. The last registered runs first. */
    void onStop(Runnable action);

    /** Declares the part working, and says what was found where. */
    void online(String detail);

    /** Declares the part healthy but idle, and says what it waits for. */
    void waiting(String reason);
}
