package dev.pinion.api.board;

import org.osgi.annotation.versioning.ConsumerType;

/** Hears of input levels. It is called on a thread of the board's, one call at a time, and must not block. */
@ConsumerType
@FunctionalInterface
public interface EdgeListener {
    /**
     * Reports a level.
     *
     * @param index the pin's place in the list that was claimed
     * @param nanos when the kernel saw the edge, on the scheduler's clock
     */
    void onLevel(int index, boolean high, long nanos);
}
