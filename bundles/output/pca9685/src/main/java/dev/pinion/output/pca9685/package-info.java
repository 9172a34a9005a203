/** NXP PCA9685: 16 dimmed outputs on I2C. */
@NullMarked
package dev.pinion.output.pca9685;

import org.jspecify.annotations.NullMarked;
