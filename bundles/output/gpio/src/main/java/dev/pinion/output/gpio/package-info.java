/** Outputs on the board's own pins. */
@NullMarked
package dev.pinion.output.gpio;

import org.jspecify.annotations.NullMarked;
