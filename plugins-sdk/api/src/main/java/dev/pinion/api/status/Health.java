package dev.pinion.api.status;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that can tell when an output may be on and out of control. The enable line drops while any can, and while
 * one throws, or is away because its bundle is stopped or being replaced.
 */
@ConsumerType
@FunctionalInterface
public interface Health {
    /** Says what is wrong, if anything. It is called on the loop every few milliseconds, so it must not allocate. */
    Optional<String> danger();

    /**
     * Says what is wrong that a restart would not mend, such as a fault from before Pinion started. That drops the
     * enable line too, but the watchdogs are fed. It is called like {@link #danger}.
     */
    default Optional<String> inheritedDanger() {
        return Optional.empty();
    }
}
