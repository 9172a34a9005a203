package dev.pinion.input.pinscape;

/**
 * Puts back the fall that a KL25Z leaves out of a release. It reports the pull and then at once the overshoot, and the
 * core takes such a jump for a dropout.
 */
final class HiddenFall {
    /** A KL25Z makes no stroke of less than a sixth of the travel. */
    private static final int LEAST_PULL = 4096 / 6;
    /** The fall begins this far on, and takes the rest at a stiff spring's top speed, so that it is soon over. */
    private static final double FIRST_SHARE = 0.7;

    private static final double PULL_NANOS = 16e6;

    private int last;
    private int pull;
    private long sinceNanos;

    /** Takes the position in a report, and returns the one to pass on. */
    int follow(int position, long nanos) {
        if (last > LEAST_PULL && position < 0) {
            pull = last;
            sinceNanos = nanos;
        }
        last = position;
        int falling = (int) (pull * (FIRST_SHARE - (nanos - sinceNanos) / PULL_NANOS));
        if (pull > 0 && falling > position) {
            return falling;
        }
        pull = 0;
        return position;
    }
}
