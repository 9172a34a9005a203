package dev.pinion.api.status;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that can tell when an output may be on and out of control. The enable line drops while any can. */
@ConsumerType
@FunctionalInterface
public interface Health {
    /** Says what is wrong, if anything. It is called on the loop every few milliseconds, so it must not allocate. */
    Optional<String> danger();

    /**
     * Says what has been wrong since before Pinion started. That drops the enable line too, but the watchdogs are fed,
     * as another restart would not help. It is called like {@link #danger}.
     */
    default Optional<String> inheritedDanger() {
        return Optional.empty();
    }
}
