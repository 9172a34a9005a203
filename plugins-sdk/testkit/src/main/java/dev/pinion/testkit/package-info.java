/** A virtual clock and a simulated board, on which real drivers and the real core run without hardware or waiting. */
@NullMarked
package dev.pinion.testkit;

import org.jspecify.annotations.NullMarked;
