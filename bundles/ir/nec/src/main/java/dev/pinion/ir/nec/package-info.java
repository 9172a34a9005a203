/** NEC remote controls. */
@NullMarked
package dev.pinion.ir.nec;

import org.jspecify.annotations.NullMarked;
