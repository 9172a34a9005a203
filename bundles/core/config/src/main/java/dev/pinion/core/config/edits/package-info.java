/** Who has changed what since the last save. */
@NullMarked
package dev.pinion.core.config.edits;

import org.jspecify.annotations.NullMarked;
