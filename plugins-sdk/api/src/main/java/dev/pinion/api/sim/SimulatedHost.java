package dev.pinion.api.sim;

import dev.pinion.api.time.Registration;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** The PC at the other end of the simulated transport. Callable from any thread. */
@ProviderType
public interface SimulatedHost {
    /** Plugs the cable in or pulls it out. It starts plugged in. */
    void setPlugged(boolean plugged);

    /** Stops or resumes reading reports, as a PC does when no program has the device open. */
    void setReading(boolean reading);

    /** Sends a message to an interface. It is lost if the cable is out or there is no such interface. */
    void send(int interfaceNumber, byte[] message);

    /** Calls a listener with each report, on the transport's lane. */
    Registration onReport(Listener listener);

    /** Counts the times that the device has appeared on the bus. */
    int enumerations();

    /** Hears reports. */
    @ConsumerType
    @FunctionalInterface
    interface Listener {
        /** Takes a report. The array is reused afterwards. */
        void report(int interfaceNumber, byte[] report, int length);
    }
}
