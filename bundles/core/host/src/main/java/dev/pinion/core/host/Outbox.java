package dev.pinion.core.host;

import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import dev.pinion.api.usb.Reports;
import dev.pinion.api.usb.UsbDevice;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides which report goes to the PC next. The queues belong to the loop; the transport sees only one slot, so
 * nothing is committed to the wire before the wire is free.
 */
final class Outbox implements Reports {
    /** A PC that has taken nothing for this long is not playing, and must not get a burst of old presses later. */
    private static final long STALE_NANOS = 500_000_000;

    private static final long NO_CHANGE = Long.MIN_VALUE;

    private enum Slot {
        FREE,
        FILLED,
        TAKEN
    }

    private final Scheduler scheduler;
    private final Runnable refresh;
    private final LongConsumer waits;
    private final PacketQueue replies = new PacketQueue(256);
    private final PacketQueue changes = new PacketQueue(64);
    private final PacketQueue state = new PacketQueue(1);
    private final Task pump;
    private final AtomicReference<Slot> slot = new AtomicReference<>(Slot.FREE);
    private final byte[] slotBytes = new byte[UsbDevice.Pipe.MAX_BYTES];
    private int slotLength;
    private long changedNanos = NO_CHANGE;
    private boolean overflowed;
    private volatile long filledNanos;
    private volatile boolean waiting;
    private volatile @Nullable Task sender;

    /** Creates an empty one. {@code refresh} is run when changes were dropped, to have the present state sent. */
    Outbox(Scheduler scheduler, Runnable refresh, LongConsumer waits) {
        this.waits = waits;
        this.scheduler = scheduler;
        this.refresh = refresh;
        this.pump = scheduler.loop().task(this::pump);
    }

    @Override
    public void reply(byte[] report) {
        replies.offer(report, report.length, 0);
        pump();
    }

    @Override
    public void change(byte[] report) {
        state.clear();
        overflowed |= !changes.offer(report, report.length, scheduler.nowNanos());
        pump();
    }

    @Override
    public void state(byte[] report) {
        state.clear();
        state.offer(report, report.length, 0);
        pump();
    }

    /** Forgets everything that the transport has not yet taken. */
    void clear() {
        replies.clear();
        changes.clear();
        state.clear();
        overflowed = false;
        slot.compareAndSet(Slot.FILLED, Slot.FREE);
    }

    /** Returns how long the report that is on offer has gone unread; 0 if there is none. Callable from any thread. */
    long unreadNanos() {
        return slot.get() == Slot.FREE ? 0 : scheduler.nowNanos() - filledNanos;
    }

    void setSender(Task task) {
        sender = task;
        task.wake();
    }

    int take(byte[] report) {
        if (!slot.compareAndSet(Slot.FILLED, Slot.TAKEN)) {
            return 0;
        }
        System.arraycopy(slotBytes, 0, report, 0, slotLength);
        return slotLength;
    }

    void sent() {
        if (slot.get() == Slot.TAKEN && changedNanos != NO_CHANGE) {
            waits.accept(scheduler.nowNanos() - changedNanos);
        }
        if (slot.compareAndSet(Slot.TAKEN, Slot.FREE) && waiting) {
            pump.wake();
        }
    }

    private void pump() {
        // Set before looking at the slot: either this sees it free, or sent() sees the flag.
        waiting = true;
        if (slot.get() != Slot.FREE) {
            return;
        }
        if (overflowed || (!changes.isEmpty() && scheduler.nowNanos() - changes.oldestNanos() > STALE_NANOS)) {
            overflowed = false;
            changes.clear();
            refresh.run();
            pump();
            return;
        }
        PacketQueue first = !replies.isEmpty() ? replies : !changes.isEmpty() ? changes : state;
        boolean filled = !first.isEmpty();
        if (filled) {
            changedNanos = first.equals(changes) ? changes.oldestNanos() : NO_CHANGE;
            slotLength = first.take(slotBytes);
        }
        waiting = !(replies.isEmpty() && changes.isEmpty() && state.isEmpty());
        Task task = sender;
        if (filled) {
            filledNanos = scheduler.nowNanos();
            slot.set(Slot.FILLED);
            if (task != null) {
                task.wake();
            }
        }
    }
}
