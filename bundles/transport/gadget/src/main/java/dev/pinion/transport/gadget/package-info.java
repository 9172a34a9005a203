/**
 * Makes the board a USB device, through the kernel's configfs gadget and FunctionFS.
 *
 * <p>FunctionFS is used in place of the kernel's HID function because that one names its interface, which hides the
 * product string from Windows programs, fixes the polling interval, and does not tell of unplugging or suspend.
 */
@NullMarked
package dev.pinion.transport.gadget;

import org.jspecify.annotations.NullMarked;
