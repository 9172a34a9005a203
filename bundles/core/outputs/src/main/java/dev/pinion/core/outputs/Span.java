package dev.pinion.core.outputs;

import dev.pinion.api.cabinet.Outputs;

/** The levels that a load is given while it is on, and the kick that gets a motor turning. */
record Span(int lowest, int highest, long kickNanos, int kickLevel) {
    static Span of(PortSettings settings) {
        return new Span(
                settings.minLevel(),
                settings.maxLevel(),
                settings.kickMicros() * 1000,
                settings.kickLevel() > 0 ? settings.kickLevel() : settings.maxLevel());
    }

    /** Spreads the levels from 1 to 255 evenly over the span. Off stays off. */
    int fit(int level) {
        int gaps = Outputs.FULL - 1;
        return level == 0 ? 0 : lowest + ((level - 1) * (highest - lowest) + gaps / 2) / gaps;
    }
}
