/** 74HC165: 8 inputs a chip on SPI. */
@NullMarked
package dev.pinion.input.hc165;

import org.jspecify.annotations.NullMarked;
