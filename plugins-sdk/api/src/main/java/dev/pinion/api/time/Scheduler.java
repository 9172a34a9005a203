package dev.pinion.api.time;

import org.osgi.annotation.versioning.ProviderType;

/** The source of time and of threads. */
@ProviderType
public interface Scheduler {
    /** Returns monotonic time, on the same scale as the kernel's edge timestamps. It may be negative. */
    long nowNanos();

    /** Returns the lane that owns the cabinet's state. Nothing on it may block. Closing it has no effect. */
    Lane loop();

    /** Opens the lane of this name. Everyone who opens the same name shares a thread, until the last one closes. */
    Lane lane(String name);
}
