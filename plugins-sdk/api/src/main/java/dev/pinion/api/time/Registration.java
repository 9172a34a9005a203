package dev.pinion.api.time;

import org.osgi.annotation.versioning.ConsumerType;

/** Something that goes on until it is closed, such as a listener being called. */
@ConsumerType
@FunctionalInterface
public interface Registration extends AutoCloseable {
    @Override
    void close();
}
