/** Kaseikyo remote controls. */
@NullMarked
package dev.pinion.ir.kaseikyo;

import org.jspecify.annotations.NullMarked;
