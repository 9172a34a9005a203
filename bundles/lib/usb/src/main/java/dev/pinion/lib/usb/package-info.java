/** What the personalities share. */
@NullMarked
package dev.pinion.lib.usb;

import org.jspecify.annotations.NullMarked;
