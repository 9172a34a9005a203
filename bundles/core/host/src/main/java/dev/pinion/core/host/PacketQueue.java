package dev.pinion.core.host;

import dev.pinion.api.usb.UsbDevice;
import java.util.concurrent.atomic.AtomicLong;

/** A bounded queue of short packets with their times, from one thread to another, without locks or allocation. */
final class PacketQueue {
    private final byte[][] packets;
    private final int[] lengths;
    private final long[] times;
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong taken = new AtomicLong();

    PacketQueue(int capacity) {
        packets = new byte[capacity][UsbDevice.Pipe.MAX_BYTES];
        lengths = new int[capacity];
        times = new long[capacity];
    }

    /** Adds a copy of a packet, or returns false if the queue is full. */
    boolean offer(byte[] packet, int length, long nanos) {
        if (written.get() - taken.get() == packets.length) {
            return false;
        }
        int slot = slot(written);
        System.arraycopy(packet, 0, packets[slot], 0, length);
        lengths[slot] = length;
        times[slot] = nanos;
        written.incrementAndGet();
        return true;
    }

    boolean isEmpty() {
        return taken.get() == written.get();
    }

    /** Returns when the oldest packet was added. The queue must not be empty. */
    long oldestNanos() {
        return times[slot(taken)];
    }

    /** Moves the oldest packet into an array and returns its length. The queue must not be empty. */
    int take(byte[] into) {
        int slot = slot(taken);
        int length = lengths[slot];
        System.arraycopy(packets[slot], 0, into, 0, length);
        taken.incrementAndGet();
        return length;
    }

    void clear() {
        taken.set(written.get());
    }

    private int slot(AtomicLong counter) {
        return (int) (counter.get() % packets.length);
    }
}
