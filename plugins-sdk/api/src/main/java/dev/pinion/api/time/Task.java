package dev.pinion.api.time;

import org.osgi.annotation.versioning.ProviderType;

/** A reusable action on a lane. No method allocates or blocks. */
@ProviderType
public interface Task {
    /** Runs the action soon. Callable from any thread; calls made before it starts count as one. */
    void wake();

    /** Sets or moves the task's one deadline. Callable only on its lane. */
    void at(long nanos);

    /** Clears the deadline. Callable only on its lane. */
    void cancel();
}
