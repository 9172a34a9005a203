package dev.pinion.api.status;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that knows how some parts are doing. The core speaks for drivers, personalities and transports. */
@ConsumerType
@FunctionalInterface
public interface StatusSource {
    /** Returns the present status of each. Callable from any thread; it does not wait for a lane. */
    List<PartStatus> statuses();
}
