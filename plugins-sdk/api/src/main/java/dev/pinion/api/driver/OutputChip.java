package dev.pinion.api.driver;

import dev.pinion.api.board.HardwareException;
import org.osgi.annotation.versioning.ConsumerType;

/** A running output device. It is called on the driver's lane. For numbered channels, use {@link ChannelBank}. */
@ConsumerType
public interface OutputChip {
    /**
     * Opens one channel in its off state: value 0, or the highest value if the wire is active-low.
     *
     * @throws HardwareException if there is no such channel or it is taken; other channels are not affected
     */
    Channel open(Wire wire);

    /**
     * Sends what was set since the last call. The first call comes once every configured channel is open, and is the
     * earliest moment to enable the outputs.
     */
    default void flush() {}

    /** One output of the device. */
    @ConsumerType
    interface Channel {
        /** Returns the highest value: 1 for a plain switch, 255 for 8-bit PWM, at most 65535. */
        int steps();

        /** Tells whether the load now gets levels between off and full. A flipper's hold level needs that. */
        default boolean dims() {
            return steps() > 1;
        }

        /** Sets the duty, from 0 to {@link #steps}. */
        void set(int value);

        /** Gives the channel up. It keeps its value, which the core has just set to off. */
        void close();
    }
}
