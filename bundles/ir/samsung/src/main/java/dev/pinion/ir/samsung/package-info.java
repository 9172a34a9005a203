/** Samsung remote controls. */
@NullMarked
package dev.pinion.ir.samsung;

import org.jspecify.annotations.NullMarked;
