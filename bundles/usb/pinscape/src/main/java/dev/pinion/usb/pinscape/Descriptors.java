package dev.pinion.usb.pinscape;

import dev.pinion.api.usb.ReportDescriptor;
import dev.pinion.api.usb.UsbFunction;
import dev.pinion.api.usb.UsbIdentity;
import java.util.List;

/** How the device describes itself. */
final class Descriptors {
    static final int REPORT_BYTES = 22;
    static final int MESSAGE_BYTES = 8;

    /**
     * The Config Tool offers everything from release 10 on. Pinscape's own 0x000A is not valid BCD, and Linux refuses
     * it.
     */
    private static final int RELEASE = 0x0010;

    private static final int GENERIC_DESKTOP = 0x01;
    private static final int GENERIC_DEVICE = 0x06;
    private static final int BUTTON = 0x09;

    private Descriptors() {}

    static UsbFunction function(boolean joystick) {
        ReportDescriptor status = ReportDescriptor.EMPTY
                .application(GENERIC_DESKTOP, joystick ? 0x04 : 0x00)
                .page(GENERIC_DEVICE)
                .usages(0x00)
                .range(0, 255)
                .input(joystick ? 4 : REPORT_BYTES, 8, ReportDescriptor.VARIABLE);
        ReportDescriptor input = !joystick
                ? status
                : status.page(BUTTON)
                        .usageRange(1, 32)
                        .range(0, 1)
                        .input(32, 1, ReportDescriptor.VARIABLE)
                        .page(GENERIC_DESKTOP)
                        .usageRange(0x30, 0x36)
                        .range(-4096, 4096)
                        .input(7, 16, ReportDescriptor.VARIABLE);
        ReportDescriptor whole = input.usages(0x01)
                .range(0, 255)
                .output(MESSAGE_BYTES, 8, ReportDescriptor.CONSTANT)
                .end();
        return new UsbFunction.Hid(whole, REPORT_BYTES, MESSAGE_BYTES, 1000);
    }

    /**
     * Clients find the device by these very words. Windows caches descriptors by serial number, so its end changes
     * with the set of interfaces.
     */
    static UsbIdentity identity(Options options, long deviceId, List<UsbFunction> functions) {
        String serial = "PSC%016X%04X".formatted(deviceId, functions.toString().hashCode() & 0xFFFF);
        return new UsbIdentity(
                options.vendorId(), options.productId(), RELEASE, "mjrnet", "Pinscape Controller", serial);
    }
}
