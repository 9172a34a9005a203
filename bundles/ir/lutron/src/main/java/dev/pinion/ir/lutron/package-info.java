/** Lutron remote controls. */
@NullMarked
package dev.pinion.ir.lutron;

import org.jspecify.annotations.NullMarked;
