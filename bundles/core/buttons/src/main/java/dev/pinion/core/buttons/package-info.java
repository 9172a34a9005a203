/**
 * The buttons. A contact's edges are debounced, shaped by pulse mode and shift, and summed into the keys that are down.
 */
@NullMarked
package dev.pinion.core.buttons;

import org.jspecify.annotations.NullMarked;
