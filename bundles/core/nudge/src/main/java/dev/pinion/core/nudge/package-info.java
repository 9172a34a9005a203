/** Nudging. An accelerometer's samples are centred, turned to the cabinet's axes, averaged and integrated. */
@NullMarked
package dev.pinion.core.nudge;

import org.jspecify.annotations.NullMarked;
