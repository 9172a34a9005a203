package dev.pinion.plunger.quadrature;

import dev.pinion.api.board.EdgeListener;
import java.util.concurrent.atomic.AtomicInteger;

/** Counts the edges of two channels a quarter of a cycle apart. It counts up while A leads. */
final class EdgeCounter implements EdgeListener {
    private final boolean[] known = new boolean[2];
    private final boolean[] levels = new boolean[2];
    private final AtomicInteger count = new AtomicInteger();
    private final AtomicInteger lost = new AtomicInteger();

    @Override
    public void onLevel(int channel, boolean high, long nanos) {
        if (!known[channel]) {
            known[channel] = true;
        } else if (levels[channel] == high) {
            // A channel cannot rise twice without falling.
            lost.incrementAndGet();
        } else {
            boolean leads = high != levels[1 - channel];
            count.addAndGet(leads == (channel == 0) ? 1 : -1);
        }
        levels[channel] = high;
    }

    int count() {
        return count.get();
    }

    /** Returns how many gaps were seen. The loss of whole cycles leaves none. */
    int lost() {
        return lost.get();
    }
}
