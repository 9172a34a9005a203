/** The text of {@code cabinet.toml}: parsing it into tables that know their lines, editing it, and storing it. */
@NullMarked
package dev.pinion.core.config.text;

import org.jspecify.annotations.NullMarked;
