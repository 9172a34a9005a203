/** Pioneer remote controls. */
@NullMarked
package dev.pinion.ir.pioneer;

import org.jspecify.annotations.NullMarked;
