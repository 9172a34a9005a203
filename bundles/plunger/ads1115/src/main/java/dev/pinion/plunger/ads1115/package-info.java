/** A potentiometer on a TI ADS1115. */
@NullMarked
package dev.pinion.plunger.ads1115;

import org.jspecify.annotations.NullMarked;
