/** A Raspberry Pi as its files show it: the model, the boot files and the power flags. */
@NullMarked
package dev.pinion.lib.pi;

import org.jspecify.annotations.NullMarked;
