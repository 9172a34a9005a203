/** Philips RC6 remote controls. */
@NullMarked
package dev.pinion.ir.rc6;

import org.jspecify.annotations.NullMarked;
