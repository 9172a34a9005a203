package dev.pinion.api.time;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/** A thread that runs tasks one at a time, in the order in which they were woken. */
@ProviderType
public interface Lane extends AutoCloseable {
    /** Prepares an action that can then be run any number of times without allocation. */
    Task task(Runnable action);

    /** Runs an action once, soon. This allocates, so keep it out of the steady state. */
    default void execute(Runnable action) {
        task(action).wake();
    }

    /**
     * Runs an action and waits for its result or its exception. Never call this from the loop for another lane.
     *
     * @throws IllegalStateException if the lane is stuck; the action still runs if it recovers
     */
    <T> T call(Supplier<T> action);

    /** Like {@link #call}, for an action without a result. */
    default void run(Runnable action) {
        call(() -> {
            action.run();
            return true;
        });
    }

    /** Gives up this share of the lane. Tasks that were already woken still run. */
    @Override
    void close();
}
