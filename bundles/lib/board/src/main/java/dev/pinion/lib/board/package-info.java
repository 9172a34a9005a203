/**
 * Everything that the Linux and the simulated board share: who has claimed what, and Pi4J's interfaces over raw
 * transfers.
 */
@NullMarked
package dev.pinion.lib.board;

import org.jspecify.annotations.NullMarked;
