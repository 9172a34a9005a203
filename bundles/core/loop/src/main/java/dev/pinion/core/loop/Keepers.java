package dev.pinion.core.loop;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Which thread keeps a lane, and which stands by to. Its lock is all but never contended. */
final class Keepers {
    private final Supplier<Worker> hire;
    private final boolean hasSpare;
    private volatile Worker keeper;
    private @Nullable Worker spare;
    private boolean dismissed;

    Keepers(Supplier<Worker> hire, boolean hasSpare) {
        this.hire = hire;
        this.hasSpare = hasSpare;
        this.keeper = hire.get();
    }

    void start() {
        keeper.start();
        if (hasSpare) {
            hire.get().start();
        }
    }

    Worker keeper() {
        return keeper;
    }

    void wake() {
        LockSupport.unpark(keeper);
    }

    /** Makes the spare the keeper in a thread's place, and tells whether there was one. */
    boolean handOver(Worker from) {
        Worker next;
        synchronized (this) {
            next = spare;
            if (next == null || !from.equals(keeper)) {
                return false;
            }
            spare = null;
            keeper = next;
        }
        LockSupport.unpark(next);
        return true;
    }

    /** Returns once the calling thread is the keeper, or false if it is not needed any more. */
    boolean awaitTurn(Worker me) {
        if (!me.equals(keeper)) {
            offer(me);
        }
        while (!me.equals(keeper) && isSpare(me)) {
            me.park(Worker.FOR_EVER_NANOS);
        }
        return me.equals(keeper);
    }

    /** Gives the lane another keeper if that is a thread which is held up elsewhere, and tells whether it was. */
    synchronized boolean relieve(Worker away) {
        if (!away.equals(keeper)) {
            return false;
        }
        keeper = hire.get();
        keeper.start();
        return true;
    }

    /** Fills the place of a thread that has been left behind. */
    void replace(Worker gone) {
        if (!relieve(gone) && hasSpare) {
            hire.get().start();
        }
    }

    /** Lets the spare go, and wakes the keeper. */
    synchronized void dismiss() {
        dismissed = true;
        LockSupport.unpark(spare);
        spare = null;
        wake();
    }

    private synchronized void offer(Worker me) {
        if (hasSpare && spare == null && !dismissed) {
            spare = me;
        }
    }

    private synchronized boolean isSpare(Worker me) {
        return me.equals(spare);
    }
}
