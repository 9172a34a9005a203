/** The TI TLC59116. */
@NullMarked
package dev.pinion.output.tlc59116;

import org.jspecify.annotations.NullMarked;
