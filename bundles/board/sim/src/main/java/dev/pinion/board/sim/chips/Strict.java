package dev.pinion.board.sim.chips;

/** How a simulated chip complains. */
final class Strict {
    private Strict() {}

    static void require(boolean condition, String chip, String rule) {
        if (!condition) {
            throw new IllegalStateException("the simulated " + chip + " refuses: " + rule);
        }
    }
}
