/** The 74HC595. */
@NullMarked
package dev.pinion.output.hc595;

import org.jspecify.annotations.NullMarked;
