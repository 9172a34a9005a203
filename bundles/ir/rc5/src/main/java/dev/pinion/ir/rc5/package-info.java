/** Philips RC5 remote controls. */
@NullMarked
package dev.pinion.ir.rc5;

import org.jspecify.annotations.NullMarked;
