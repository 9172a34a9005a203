/** The NXP MMA8451Q. */
@NullMarked
package dev.pinion.nudge.mma8451q;

import org.jspecify.annotations.NullMarked;
