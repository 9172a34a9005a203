/** Calls into the C library on 64-bit Linux. */
@NullMarked
package dev.pinion.lib.libc;

import org.jspecify.annotations.NullMarked;
