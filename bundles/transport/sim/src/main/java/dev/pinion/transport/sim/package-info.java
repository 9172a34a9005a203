/** A transport with a simulated PC at its other end. */
@NullMarked
package dev.pinion.transport.sim;

import org.jspecify.annotations.NullMarked;
