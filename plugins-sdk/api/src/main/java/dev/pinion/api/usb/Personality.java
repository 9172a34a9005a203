package dev.pinion.api.usb;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One interface of the USB device: a component with the factory PID {@code pinion.usb.NAME}. The device enumerates
 * again when a personality comes or goes, or when a change of its settings changes what it describes.
 */
@ConsumerType
public interface Personality {
    /** Describes the interface. Callable from any thread. */
    UsbFunction function();

    /** Ranks the interface; the lowest comes first. Some PC software opens only the first. */
    default int rank() {
        return 100;
    }

    /** Names the device that has these functions. The first personality with an answer decides. */
    default Optional<UsbIdentity> identity(List<UsbFunction> functions) {
        return Optional.empty();
    }

    /** Begins a conversation, on the loop, when the PC connects or wakes. */
    Conversation connect(Reports reports);

    /** The time for which the PC stays connected and awake. It is called on the loop and must not block. */
    @ConsumerType
    interface Conversation {
        /** Sends the whole present state: at the start, and after the PC has not been reading. */
        void refresh();

        /** Takes a message from the PC. It may hold anything, and the array is reused afterwards. */
        default void receive(byte[] message, int length) {}

        /** Stops every timer and listener. */
        void close();
    }
}
