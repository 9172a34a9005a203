/** Shows the device to games on the same Linux machine. */
@NullMarked
package dev.pinion.transport.uhid;

import org.jspecify.annotations.NullMarked;
