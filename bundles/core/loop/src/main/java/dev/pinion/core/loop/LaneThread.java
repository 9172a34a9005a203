package dev.pinion.core.loop;

import dev.pinion.api.time.Task;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The threads behind a lane. Whichever holds the lane runs its tasks: as a rule its keeper, which also waits for its
 * deadlines, but on the way from a press to its report one thread does all, since each hand-over costs as much as the
 * work.
 *
 * <ul>
 * <li>The keeper of a reader's lane or a bus visits the loop when a task of its own has woken that.
 * <li>A reader's keeper then goes on to the lane that writes the answer. That may wait, so it first hands its own lane
 * to a spare thread, and is the spare afterwards.
 * </ul>
 *
 * <p>A thread that is stuck in a task can be left behind, and a new one takes its place.
 */
final class LaneThread {
    /** Unwinds a thread that has come back to find that it was left behind. */
    static final class LeftBehind extends RuntimeException {}

    /** How long a sensor's poll gives way to what is woken on its bus, such as a coil's write. */
    private static final long BUS_PATIENCE_NANOS = 1_000_000;

    private final String name;
    private final Role role;
    private final Crew crew;
    /** Its lock guards the deadlines, and is contended only at the moment of a takeover. */
    private final Agenda<LaneTask> agenda = new Agenda<>();
    /** Counts the beginnings and ends of tasks, so it is odd during one. */
    private final AtomicLong beat = new AtomicLong();

    private final AtomicReference<@Nullable Worker> holder = new AtomicReference<>();
    private final Keepers keepers;
    /** When the keeper will wake by itself. */
    private volatile long alarmNanos;

    private volatile boolean stopping;

    LaneThread(String name, Crew crew) {
        this.name = name;
        this.role = Role.of(name);
        this.crew = crew;
        this.keepers = new Keepers(() -> new Worker(this), role == Role.READER);
        keepers.start();
    }

    String name() {
        return name;
    }

    Role role() {
        return role;
    }

    Crew crew() {
        return crew;
    }

    /** Returns the thread that is running its tasks, or else the one that would. */
    Thread thread() {
        return Objects.requireNonNullElse(holder.get(), keepers.keeper());
    }

    long beat() {
        return beat.get();
    }

    Task task(Runnable action) {
        return new LaneTask(action);
    }

    boolean isCurrent() {
        Worker worker = holder.get();
        return worker != null && worker.equals(Thread.currentThread()) && !worker.isLeftBehind();
    }

    boolean sendsVisitors() {
        return (role == Role.READER || role == Role.BUS) && crew.mayVisit().getAsBoolean();
    }

    /** Has the keeper look at the tasks. A thread that holds the lane looks by itself when it lets go. */
    void rouse() {
        if (holder.get() == null) {
            keepers.wake();
        }
    }

    /**
     * Frees the lane if it is still in the task of an odd beat, and tells whether it was.
     *
     * @param first is run before any other thread gets the lane, to keep that out of whatever the old one is stuck in
     */
    boolean takeOver(long stuckBeat, Runnable first) {
        Worker stuck;
        synchronized (agenda) {
            if (!beat.compareAndSet(stuckBeat, stuckBeat + 1)) {
                return false;
            }
            stuck = Objects.requireNonNull(holder.get());
            stuck.leaveBehind();
        }
        first.run();
        holder.set(null);
        stuck.home.keepers.replace(stuck);
        rouse();
        return true;
    }

    /** Gives the lane of a visitor that is overdue here another thread, so that it is not stuck along with this one. */
    void relieveVisitor() {
        Worker visitor = holder.get();
        if (visitor != null && !visitor.home.equals(this)) {
            visitor.home.keepers.relieve(visitor);
        }
    }

    /** Ends the threads once the tasks that are already woken have run. */
    void stop() {
        stopping = true;
        keepers.dismiss();
    }

    /** The life of one of its threads. */
    void serve(Worker me) {
        while (keepers.awaitTurn(me)) {
            boolean last = stopping;
            if (!claim(me)) {
                // A visitor that leaves will see this, and so wake the keeper for any deadline.
                alarmNanos = System.nanoTime() + Worker.FOR_EVER_NANOS;
                if (holder.get() != null) {
                    me.park(Worker.FOR_EVER_NANOS);
                }
            } else if (last) {
                finish(me);
                return;
            } else {
                takeTurn(me);
            }
        }
    }

    private void takeTurn(Worker me) {
        runBatch(me);
        runDueTimer(me);
        LaneThread loop = sendsVisitors() ? me.takeOwed(Role.LOOP) : null;
        me.rouseOwed();
        LaneTask first = agenda.timers.first();
        long alarm = first == null ? System.nanoTime() + Worker.FOR_EVER_NANOS : first.dueNanos();
        alarmNanos = alarm;
        holder.set(null);
        if (!me.equals(keepers.keeper())) {
            // It was relieved just as it came back, and the new keeper may have found the lane held.
            keepers.wake();
        }
        if (loop != null) {
            visit(loop, me);
        }
        // A task that waited for something may have used up the permit that a wake left.
        if (!agenda.hasWoken() && !stopping && me.equals(keepers.keeper())) {
            me.park(alarm - System.nanoTime());
        }
    }

    private void finish(Worker me) {
        runBatch(me);
        me.rouseOwed();
    }

    /** Runs what is woken on the loop, and then on the lane that this has woken for the answer. */
    private void visit(LaneThread loop, Worker me) {
        if (!loop.claim(me)) {
            return;
        }
        loop.runBatch(me);
        LaneThread writer = role == Role.READER ? me.takeOwed(Role.WRITER) : null;
        me.rouseOwed();
        loop.leave();
        if (writer == null) {
            return;
        }
        if (!keepers.handOver(me)) {
            writer.rouse();
        } else if (writer.claim(me)) {
            writer.runBatch(me);
            writer.leave();
        }
    }

    private boolean claim(Worker me) {
        boolean claimed = holder.compareAndSet(null, me);
        if (claimed) {
            me.enter(this);
        }
        return claimed;
    }

    /** Lets go of the lane as a visitor, and wakes the keeper only if it would otherwise be late for something. */
    private void leave() {
        LaneTask first = agenda.timers.first();
        long dueNanos = first == null ? 0 : first.dueNanos();
        holder.set(null);
        if (agenda.hasWoken() || stopping || (first != null && dueNanos - alarmNanos < 0)) {
            keepers.wake();
        }
    }

    /** What the batch's last task has woken is left for the caller to rouse. */
    private void runBatch(Worker me) {
        agenda.beginBatch();
        for (LaneTask task = agenda.next(); task != null; task = agenda.next()) {
            me.rouseOwed();
            task.run();
        }
    }

    /** Runs one timer at most, so that events never wait behind many. */
    private void runDueTimer(Worker me) {
        LaneTask first = agenda.timers.first();
        long patienceNanos = role == Role.BUS && (agenda.hasWoken() || me.owes()) ? BUS_PATIENCE_NANOS : 0;
        if (first != null && System.nanoTime() - first.dueNanos() >= patienceNanos) {
            me.rouseOwed();
            first.cancel();
            first.run();
        }
    }

    private final class LaneTask extends Agenda.Item<LaneTask> implements Task {
        private final Runnable action;

        LaneTask(Runnable action) {
            this.action = action;
        }

        @Override
        public void wake() {
            if (agenda.wake(this) && !isCurrent()) {
                Worker.rouse(LaneThread.this);
            }
        }

        @Override
        public void at(long nanos) {
            synchronized (agenda) {
                requireLane();
                agenda.timers.set(this, nanos);
            }
        }

        @Override
        public void cancel() {
            synchronized (agenda) {
                requireLane();
                agenda.timers.remove(this);
            }
        }

        void run() {
            long started = beat.incrementAndGet();
            try {
                action.run();
            } catch (Throwable e) {
                // Whatever one task does, the others on the lane include those that switch coils off.
                if (isCurrent()) {
                    crew.onFault().accept(name, e);
                }
            }
            if (!beat.compareAndSet(started, started + 1)) {
                throw new LeftBehind();
            }
        }

        private void requireLane() {
            if (!isCurrent()) {
                throw new IllegalStateException("a deadline can be changed only on its lane, " + name);
            }
        }
    }
}
