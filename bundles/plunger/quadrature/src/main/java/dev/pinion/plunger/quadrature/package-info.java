/** Quadrature encoders, on pins or on an LS7366R counter. */
@NullMarked
package dev.pinion.plunger.quadrature;

import org.jspecify.annotations.NullMarked;
