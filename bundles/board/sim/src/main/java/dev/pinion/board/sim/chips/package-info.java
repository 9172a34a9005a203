/**
 * Simulated chips, written from their datasheets at register level. Each refuses what the real part would get wrong.
 */
@NullMarked
package dev.pinion.board.sim.chips;

import org.jspecify.annotations.NullMarked;
