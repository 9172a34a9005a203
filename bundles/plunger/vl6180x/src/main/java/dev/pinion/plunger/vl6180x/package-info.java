/** ST VL6180X: a distance sensor on I2C. */
@NullMarked
package dev.pinion.plunger.vl6180x;

import org.jspecify.annotations.NullMarked;
