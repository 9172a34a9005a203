/**
 * Infrared protocols.
 *
 * <p>Pulses are lists of microseconds: a mark, which is a time with carrier, then a space, and so on in turn.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.pinion.api.ir;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
