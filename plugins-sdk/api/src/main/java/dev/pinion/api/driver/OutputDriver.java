package dev.pinion.api.driver;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/** A device that switches or dims loads. Flashing, gamma, inversion and time limits are the core's job. */
@ConsumerType
public interface OutputDriver extends Driver {
    /** Sets the device up without changing any output and, at once or from a later task, hands it to {@code ready}. */
    void start(DriverContext context, Consumer<OutputChip> ready);
}
