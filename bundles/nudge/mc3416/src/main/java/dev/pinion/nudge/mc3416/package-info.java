/** MEMSIC MC3416: an accelerometer on I2C. */
@NullMarked
package dev.pinion.nudge.mc3416;

import org.jspecify.annotations.NullMarked;
