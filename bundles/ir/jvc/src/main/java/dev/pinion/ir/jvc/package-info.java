/** JVC remote controls. */
@NullMarked
package dev.pinion.ir.jvc;

import org.jspecify.annotations.NullMarked;
