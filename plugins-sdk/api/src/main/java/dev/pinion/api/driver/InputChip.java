package dev.pinion.api.driver;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.time.Registration;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** A running input device. It is called on the driver's lane. */
@ConsumerType
@FunctionalInterface
public interface InputChip {
    /**
     * Starts to report one contact: its present state first, then every change.
     *
     * @return how to stop
     * @throws HardwareException if there is no such pin or it is taken; other pins are not affected
     */
    Registration watch(Wire wire, Contact contact);

    /** Where one contact's changes go. Callable from any thread, one call at a time. */
    @ProviderType
    @FunctionalInterface
    interface Contact {
        void changed(boolean closed, long nanos);
    }
}
