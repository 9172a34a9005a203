/** ST LIS3DH: an accelerometer on I2C. */
@NullMarked
package dev.pinion.nudge.lis3dh;

import org.jspecify.annotations.NullMarked;
