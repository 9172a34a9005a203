/** The Pinscape V2 protocol: a joystick to games, an LedWiz or a Pinscape to DOF, and a Pinscape to its own tools. */
@NullMarked
package dev.pinion.usb.pinscape;

import org.jspecify.annotations.NullMarked;
