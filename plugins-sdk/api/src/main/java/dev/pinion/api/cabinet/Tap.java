package dev.pinion.api.cabinet;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that hears everything which goes into the cabinet, and the levels that come out. It is called on the loop,
 * often, so it must neither block nor allocate. Parts are named in full, as in {@code button.start}.
 */
@ConsumerType
public interface Tap {
    /** Hears nothing. */
    Tap NONE = new Tap() {};

    /** Hears a contact before debouncing, with the time of its edge. */
    default void contact(String button, boolean closed, long nanos) {}

    /** Hears the plunger's position as measured. */
    default void plunger(int position, long nanos) {}

    /** Hears a sample in g, along the axes that the chip would have if it lay face up. */
    default void nudge(float x, float y, int samplesPerSecond) {}

    /** Hears a mark or a space that has just ended. */
    default void infrared(boolean mark, int micros) {}

    /** Hears a message to a personality, unless that is a serial port. */
    default void message(String usb, byte[] message, int length) {}

    /** Hears of the PC's coming or going. */
    default void host(boolean present) {}

    /** Hears that the level in force on a port has changed. */
    default void level(int port, int level) {}
}
