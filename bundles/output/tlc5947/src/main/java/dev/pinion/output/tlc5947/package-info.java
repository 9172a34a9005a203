/** TI TLC5947: 24 dimmed outputs a chip on SPI. */
@NullMarked
package dev.pinion.output.tlc5947;

import org.jspecify.annotations.NullMarked;
