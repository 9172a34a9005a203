package dev.pinion.api.input;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.time.Registration;
import java.util.BitSet;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** An open input device. Once it has been unplugged, every call but {@link #close} throws {@link HardwareException}. */
@ProviderType
public interface InputLink extends Registration {
    /** An absolute axis, and where it is now. */
    record Axis(int code, int value, int minimum, int maximum) {}

    /** Keeps the device's events from everyone else until this is closed. It throws if another has done so. */
    void grab();

    /** Returns the codes of the keys that are down. Key events that have not been read yet are thrown away. */
    BitSet keys();

    List<Axis> axes();

    /**
     * Passes events to the listener, without allocating. It may wait for them until {@link #close} is called from
     * another thread, so it needs a lane to itself.
     *
     * @return false if there were none, and it is no use asking again at once
     */
    boolean read();
}
