/** Buttons and knobs of any Linux input device. */
@NullMarked
package dev.pinion.input.evdev;

import org.jspecify.annotations.NullMarked;
