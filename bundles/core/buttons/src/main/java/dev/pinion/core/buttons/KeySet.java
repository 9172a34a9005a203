package dev.pinion.core.buttons;

import dev.pinion.api.time.Registration;
import dev.pinion.core.guard.Listeners;
import java.util.BitSet;

/** The keys of one kind that are down, and who wants to know. It belongs to the loop. */
final class KeySet {
    private static final Listeners.Call<Runnable, KeySet> RUN = (listener, _, _) -> listener.run();

    private final Listeners<Runnable> listeners = new Listeners<>();
    private BitSet down = new BitSet(256);
    private BitSet next = new BitSet(256);
    private boolean unannounced;

    /** Counts a key into the set that {@link #commit} will publish. */
    void add(int code) {
        next.set(code);
    }

    /** Makes the keys added since the last call the ones that are down. */
    void commit() {
        unannounced |= !next.equals(down);
        BitSet previous = down;
        down = next;
        next = previous;
        next.clear();
    }

    /** Tells the listeners, if the keys have changed since they last heard. */
    void announce() {
        if (unannounced) {
            unannounced = false;
            listeners.tell(this, 0, RUN);
        }
    }

    int nextDown(int fromCode) {
        return down.nextSetBit(fromCode);
    }

    Registration listen(Runnable listener) {
        return listeners.add(listener);
    }
}
