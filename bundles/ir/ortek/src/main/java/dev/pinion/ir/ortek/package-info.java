/** Ortek MCE remote controls. */
@NullMarked
package dev.pinion.ir.ortek;

import org.jspecify.annotations.NullMarked;
