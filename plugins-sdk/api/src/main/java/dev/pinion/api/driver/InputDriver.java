package dev.pinion.api.driver;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/** A source of switch contacts. Debouncing is the core's job. */
@ConsumerType
public interface InputDriver extends Driver {
    /** Sets the device up and, at once or from a later task, hands it to {@code ready}. */
    void start(DriverContext context, Consumer<InputChip> ready);
}
