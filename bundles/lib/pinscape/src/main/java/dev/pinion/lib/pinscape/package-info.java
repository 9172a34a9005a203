/** Pinscape's configuration variables, and what they mean in {@code cabinet.toml}. */
@NullMarked
package dev.pinion.lib.pinscape;

import org.jspecify.annotations.NullMarked;
