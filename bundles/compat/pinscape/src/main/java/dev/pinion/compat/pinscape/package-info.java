/** Translates between a Pinscape's variables and a cabinet's tables. It is internal to Pinion. */
@Export
@Version("0.7.0")
@NullMarked
package dev.pinion.compat.pinscape;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
