package dev.pinion.api.driver;

import dev.pinion.api.status.PartStatus;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** Runs drivers on behalf of the core. Drivers themselves have no use for it. */
@ProviderType
public interface Supervisor {
    /** Calls {@code start} on a lane now, and again with back-off whenever the run ends in an exception. */
    Supervision supervise(String part, String lane, Consumer<DriverContext> start);

    /** A driver that is being kept running. */
    @ProviderType
    interface Supervision extends AutoCloseable {
        PartStatus status();

        /** Ends the present run and starts another. */
        void restart();

        /** Ends the run, and waits for that unless the lane is stuck. */
        @Override
        void close();
    }
}
