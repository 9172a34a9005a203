/** PCA9555: 16 switched outputs on I2C. */
@NullMarked
package dev.pinion.output.pca9555;

import org.jspecify.annotations.NullMarked;
