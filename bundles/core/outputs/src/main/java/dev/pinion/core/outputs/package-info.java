/**
 * The output ports. A level passes through night mode, the pulse times, the hold level and the coil limit on the loop,
 * and through gamma and inversion on its driver's lane.
 */
@NullMarked
package dev.pinion.core.outputs;

import org.jspecify.annotations.NullMarked;
