/**
 * Joins buttons, ports and sensors to their drivers, and leaves each pin safe when either goes. It is internal to
 * Pinion.
 */
@Export
@Version("0.7.0")
@NullMarked
package dev.pinion.core.wiring;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
