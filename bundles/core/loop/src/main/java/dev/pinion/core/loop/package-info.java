/** The real clock and threads, and the supervisor that keeps drivers running on them. */
@NullMarked
package dev.pinion.core.loop;

import org.jspecify.annotations.NullMarked;
