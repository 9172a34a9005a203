/** Buttons on the board's own pins. */
@NullMarked
package dev.pinion.input.gpio;

import org.jspecify.annotations.NullMarked;
