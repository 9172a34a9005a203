package dev.pinion.api.board;

import org.osgi.annotation.versioning.ConsumerType;

/** Hears an infrared receiver. It is called on a thread of the board's, one call at a time, and must not block. */
@ConsumerType
@FunctionalInterface
public interface IrListener {
    /** Reports a time with carrier, a mark, or without, a space. It may come up to 15 ms after it ended. */
    void onPulse(boolean mark, int micros);
}
