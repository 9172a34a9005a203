/** PCA9555: 16 inputs on I2C. */
@NullMarked
package dev.pinion.input.pca9555;

import org.jspecify.annotations.NullMarked;
