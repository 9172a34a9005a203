/** TCL Roku remote controls. */
@NullMarked
package dev.pinion.ir.roku;

import org.jspecify.annotations.NullMarked;
