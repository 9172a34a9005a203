package dev.pinion.launcher;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Stops the framework, and so every output, when the process is asked to end. A step of the start that is under way is
 * let finish first, since bundles cannot be stopped cleanly while they are being loaded, and no further one begins.
 */
final class StopSignal implements AutoCloseable {
    /** Less than the time after which systemd kills. A step that takes longer is stuck in a plug-in. */
    private static final long PATIENCE_SECONDS = 45;

    private final Semaphore betweenSteps = new Semaphore(1);
    private final Thread hook;
    private volatile Optional<Felix> felix = Optional.empty();
    private volatile boolean asked;

    /** Begins to listen. {@code stopped} is the last thing that runs. */
    StopSignal(Runnable stopped) {
        hook = new Thread(() -> {
            asked = true;
            try {
                boolean _ = betweenSteps.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException _) {
                // Then it stops at once.
            }
            felix.ifPresent(Felix::close);
            stopped.run();
            // Being asked to stop is no failure, which the JVM's own status for a signal would suggest.
            Runtime.getRuntime().halt(0);
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Starts the framework that is to be stopped, as a step. */
    Felix guard(Callable<Felix> start) throws Exception {
        return step(() -> {
            felix = Optional.of(start.call());
            return felix.get();
        });
    }

    /** Runs a step of the start. Once a stop has been asked for, this does not return. */
    <T> T step(Callable<T> work) throws Exception {
        betweenSteps.acquire();
        try {
            return work.call();
        } finally {
            betweenSteps.release();
            if (asked) {
                hook.join();
            }
        }
    }

    /** Leaves the exit status to the command again, unless the process is already ending. */
    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException _) {
            // The hook is running, and ends the process.
        }
    }
}
