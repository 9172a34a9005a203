/** The simulated board as a bundle. */
@NullMarked
package dev.pinion.board.sim;

import org.jspecify.annotations.NullMarked;
