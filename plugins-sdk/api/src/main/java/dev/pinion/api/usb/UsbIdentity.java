package dev.pinion.api.usb;

/**
 * What the PC is told about the device as a whole.
 *
 * @param release the device release, in binary-coded decimal
 */
public record UsbIdentity(
        int vendorId, int productId, int release, String manufacturer, String product, String serial) {}
