/** Denon and Sharp remote controls. */
@NullMarked
package dev.pinion.ir.denon;

import org.jspecify.annotations.NullMarked;
