/**
 * Infrared. Pulses are cut into frames for whichever protocols are loaded, and codes press keys; buttons and other
 * parts have codes sent. Nothing here knows a protocol.
 */
@NullMarked
package dev.pinion.core.ir;

import org.jspecify.annotations.NullMarked;
