package dev.pinion.api.usb;

import org.osgi.annotation.versioning.ProviderType;

/** A personality's way to the PC. Call it on the loop. Each method copies the report, and none blocks or allocates. */
@ProviderType
public interface Reports {
    /** Sends an answer. Answers stay in order and go ahead of all else. */
    void reply(byte[] report);

    /** Sends state that must not be merged away, such as a press. It is dropped only if the PC is not reading. */
    void change(byte[] report);

    /** Sends state that any newer report may replace. */
    void state(byte[] report);
}
