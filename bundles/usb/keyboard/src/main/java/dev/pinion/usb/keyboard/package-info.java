/** A USB keyboard with media keys. */
@NullMarked
package dev.pinion.usb.keyboard;

import org.jspecify.annotations.NullMarked;
