/** TV ON, which switches the screens on when the cabinet's power comes, and the status lamp. */
@NullMarked
package dev.pinion.core.power;

import org.jspecify.annotations.NullMarked;
