package dev.pinion.core.plunger;

/** Gives a position to a sensor that only counts movement, by taking some count for rest. */
final class Zero {
    private boolean known;
    private int restCount;
    private int lastCount;
    private long movedNanos;

    /** Takes the next count for rest. */
    void reset() {
        known = false;
    }

    /**
     * Returns how far a count is from rest.
     *
     * @param autoZeroNanos after how long without movement the rod is taken to be at rest; 0 for never
     */
    int offset(int count, long nanos, long autoZeroNanos) {
        if (count != lastCount || !known) {
            lastCount = count;
            movedNanos = nanos;
        }
        if (!known || (autoZeroNanos > 0 && nanos - movedNanos >= autoZeroNanos)) {
            known = true;
            restCount = count;
        }
        return (short) (count - restCount);
    }
}
