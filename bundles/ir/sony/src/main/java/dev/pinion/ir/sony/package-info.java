/** Sony remote controls. */
@NullMarked
package dev.pinion.ir.sony;

import org.jspecify.annotations.NullMarked;
