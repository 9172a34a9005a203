package dev.pinion.api.usb;

import dev.pinion.api.driver.Driver;
import dev.pinion.api.driver.DriverContext;
import org.osgi.annotation.versioning.ConsumerType;

/** Carries the device to a PC: a driver with the factory PID {@code pinion.transport.NAME}. */
@ConsumerType
public interface Transport extends Driver {
    /** Puts the device on the bus until the run ends. */
    void start(DriverContext context, UsbDevice device);
}
