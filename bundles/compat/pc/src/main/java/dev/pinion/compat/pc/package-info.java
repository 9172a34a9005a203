/** Writes what DOF, Visual Pinball and udev need to know of a cabinet. It is internal to Pinion. */
@Export
@Version("0.7.0")
@NullMarked
package dev.pinion.compat.pc;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
