package dev.pinion.api.cabinet;

import org.osgi.annotation.versioning.ProviderType;

/** Switches the TVs on when the cabinet's power comes. */
@ProviderType
public interface TvOn {
    Stage stage();

    /** Closes or opens the relay by hand. The sequence still pulses it in its turn. */
    void setRelay(boolean closed);

    /** Closes the relay for a quarter of a second. */
    void pulseRelay();

    /** The stages of the sequence, in order. */
    enum Stage {
        /** The power is on and has been dealt with, or the feature is not set up. */
        IDLE,
        SETTING_LATCH,
        TESTING_LATCH,
        COUNTDOWN,
        RELAY,
        SENDING_IR;

        /** Tells whether the power has come and the TVs are not yet on, so that a restart would leave them dark. */
        public boolean isUnderWay() {
            return compareTo(COUNTDOWN) >= 0;
        }
    }
}
