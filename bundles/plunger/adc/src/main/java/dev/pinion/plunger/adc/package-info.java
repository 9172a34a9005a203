/** A potentiometer on an analogue input of the board. */
@NullMarked
package dev.pinion.plunger.adc;

import org.jspecify.annotations.NullMarked;
