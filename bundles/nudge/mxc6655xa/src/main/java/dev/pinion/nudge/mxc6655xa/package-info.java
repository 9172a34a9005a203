/** MEMSIC MXC6655XA: an accelerometer on I2C. */
@NullMarked
package dev.pinion.nudge.mxc6655xa;

import org.jspecify.annotations.NullMarked;
