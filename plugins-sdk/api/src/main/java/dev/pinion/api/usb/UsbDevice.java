package dev.pinion.api.usb;

import dev.pinion.api.time.Task;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The device that a transport presents. Its description does not change. */
@ProviderType
public interface UsbDevice {
    UsbIdentity identity();

    /** Returns a pipe for each interface, in order. */
    List<Pipe> pipes();

    /** Says how the PC is. Every output goes off when it stops being active. Callable from any thread. */
    void setHost(Host host);

    /** Names the task to wake when a key goes down while the PC is asleep, for a transport that can wake it. */
    void onWakeWanted(Task task);

    /** The states of the PC. */
    enum Host {
        ABSENT,
        ACTIVE,
        SUSPENDED
    }

    /** The traffic of one interface. No method blocks or allocates. */
    @ProviderType
    interface Pipe {
        /** The size of the longest report or message. */
        int MAX_BYTES = 64;

        UsbFunction function();

        /** Names the task to wake when there is a report to take. */
        void onReport(Task task);

        /** Copies out the waiting report and returns its length, or 0 if there is none. Call {@link #sent} next. */
        int take(byte[] report);

        /** Says that the PC has the report that was taken, or never will. Only then is there another. */
        void sent();

        /** Hands over a message from the PC. Returns false if too many are waiting; offer it again shortly. */
        boolean deliver(byte[] message, int length);
    }
}
