package dev.pinion.core.outputs;

import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;

/** How long it is since any port was set. A frozen PC stays on the bus, so that is the only sign of it. */
final class Silence {
    private final Scheduler scheduler;
    private final Task resume;
    private boolean watched;
    private boolean hasCut;
    private long sinceNanos;

    /** Creates one. {@code updatePorts} is run when a silence that has cut a port is over. */
    Silence(Scheduler scheduler, Runnable updatePorts) {
        this.scheduler = scheduler;
        this.resume = scheduler.loop().task(updatePorts);
    }

    /** Says that a port has a time-out. Until one has, messages need not be timed. */
    void watch() {
        if (!watched) {
            watched = true;
            sinceNanos = scheduler.nowNanos();
        }
    }

    /** Ports come back only after the whole message, which may be the one that switches them off. */
    void end() {
        if (watched) {
            sinceNanos = scheduler.nowNanos();
        }
        if (hasCut) {
            hasCut = false;
            resume.wake();
        }
    }

    /** Returns when a time-out will be reached, or {@link Stage#NEVER} if it has been, and the port is to be cut. */
    long deadline(long timeoutNanos) {
        if (scheduler.nowNanos() - sinceNanos < timeoutNanos) {
            return sinceNanos + timeoutNanos;
        }
        hasCut = true;
        return Stage.NEVER;
    }
}
