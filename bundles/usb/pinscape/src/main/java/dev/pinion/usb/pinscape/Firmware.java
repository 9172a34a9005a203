package dev.pinion.usb.pinscape;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;

/**
 * What tools ask of a device to tell it from others.
 *
 * @param deviceId 80 bits
 */
record Firmware(ByteBuffer deviceId, LocalDateTime released) {}
