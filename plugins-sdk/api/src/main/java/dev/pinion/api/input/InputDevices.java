package dev.pinion.api.input;

import dev.pinion.api.board.HardwareException;
import java.util.Optional;
import java.util.SortedMap;
import org.osgi.annotation.versioning.ProviderType;

/** A service with input devices. The kernel's are one, and those of the simulated board another. */
@ProviderType
public interface InputDevices {
    /** Returns the name of each device that is plugged in, by its path. */
    SortedMap<String, String> names();

    /**
     * Opens a device. The listener is called from {@link InputLink#read} alone.
     *
     * @return empty if this service has nothing at that path
     * @throws HardwareException if it is there and cannot be opened
     */
    Optional<InputLink> open(String path, InputListener listener);
}
