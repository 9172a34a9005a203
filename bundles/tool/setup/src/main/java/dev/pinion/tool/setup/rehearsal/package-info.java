/** Finds wrong pins and clashes by starting the real drivers on a board that has no hardware. */
@NullMarked
package dev.pinion.tool.setup.rehearsal;

import org.jspecify.annotations.NullMarked;
