package dev.pinion.api.cabinet;

import org.osgi.annotation.versioning.ProviderType;

/** The link to the PC as a whole. */
@ProviderType
public interface PcLink {
    State state();

    /**
     * Takes the device off the bus for two seconds, which a PC takes for a reboot. It does nothing during a restart.
     *
     * @param whileAway run once the device has left, on the lane {@code settings}, so it may block
     */
    void restart(Runnable whileAway);

    /** How the link is. */
    enum State {
        /** No PC has been there since the device came on the bus. */
        WAITING,
        CONNECTED,
        SUSPENDED,
        LOST,
        /** The transport has failed. */
        FAILED
    }
}
