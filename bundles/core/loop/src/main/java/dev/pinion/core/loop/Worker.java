package dev.pinion.core.loop;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A lane's thread, and the lanes that it has woken and not yet roused.
 *
 * <p>On the loop it puts that off until its task is over: rousing takes a system call, and a chip's lane should find a
 * whole message's changes, not the first. On a reader's lane or a bus it puts off rousing the loop, since it can run
 * that itself in less time than a hand-over takes.
 */
final class Worker extends Thread {
    /** Over seventy years, and short enough to be compared with a deadline. */
    static final long FOR_EVER_NANOS = 1L << 61;

    private static final int MOST_OWED = 16;

    final LaneThread home;
    private final @Nullable LaneThread[] owed = new LaneThread[MOST_OWED];
    private int count;
    private boolean prompt;
    private volatile boolean leftBehind;
    private volatile Runnable demotion = () -> {};
    /** The lane whose tasks it is running, or last ran. */
    private LaneThread at;

    Worker(LaneThread home) {
        super("pinion-" + home.name());
        this.home = home;
        this.at = home;
        setDaemon(true);
        // The thread outlives the bundle whose code happened to open the lane, and must not pin its class loader.
        setContextClassLoader(null);
        setUncaughtExceptionHandler((_, thrown) -> home.crew().onFault().accept(at.name(), thrown));
    }

    @Override
    public void run() {
        demotion = home.crew().priorities().raise(home.name());
        try {
            home.serve(this);
        } catch (LaneThread.LeftBehind _) {
            // Another thread has the lane.
        }
    }

    /** Has a lane look at its tasks, now or when this thread's own task is over. */
    static void rouse(LaneThread lane) {
        if (!(currentThread() instanceof Worker waker && waker.owe(lane))) {
            lane.rouse();
        }
    }

    /** Has this thread, which must be the calling one, sleep until it is woken or some time has passed. */
    void park(long nanos) {
        // An interruption is no lane's business, and would make it spin, at real-time priority.
        boolean _ = interrupted();
        LockSupport.parkNanos(home, nanos);
    }

    boolean owes() {
        return count > 0;
    }

    /** Has the calling thread put nothing off for the rest of its task, which may be a long one. */
    static void bePrompt() {
        if (currentThread() instanceof Worker worker) {
            worker.rouseOwed();
            worker.prompt = true;
        }
    }

    void enter(LaneThread lane) {
        at = lane;
    }

    /** Takes the first lane of a role off the list, for this thread to see to. */
    @Nullable
    LaneThread takeOwed(Role role) {
        for (int i = 0; i < count; i++) {
            LaneThread lane = owed[i];
            if (lane != null && lane.role() == role) {
                owed[i] = null;
                return lane;
            }
        }
        return null;
    }

    void rouseOwed() {
        rouseAll(count);
        Arrays.fill(owed, 0, count, null);
        count = 0;
        prompt = false;
    }

    /** Gives a stuck thread up, and pays what it owes. Callable from any thread. */
    void leaveBehind() {
        leftBehind = true;
        setName(getName() + "-stuck");
        rouseAll(MOST_OWED);
        demotion.run();
    }

    boolean isLeftBehind() {
        return leftBehind;
    }

    private void rouseAll(int end) {
        for (int i = 0; i < end; i++) {
            LaneThread lane = owed[i];
            if (lane != null) {
                lane.rouse();
            }
        }
    }

    private boolean owe(LaneThread lane) {
        boolean defers = at.role() == Role.LOOP || (lane.role() == Role.LOOP && at.sendsVisitors());
        int place = 0;
        while (place < count && !lane.equals(owed[place])) {
            place++;
        }
        if (!defers || prompt || leftBehind || place == MOST_OWED) {
            return false;
        }
        owed[place] = lane;
        count = Math.max(count, place + 1);
        return !leftBehind;
    }
}
