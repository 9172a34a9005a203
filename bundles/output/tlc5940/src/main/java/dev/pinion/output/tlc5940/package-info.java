/** The TI TLC5940. */
@NullMarked
package dev.pinion.output.tlc5940;

import org.jspecify.annotations.NullMarked;
