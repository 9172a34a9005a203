/** How each part of the cabinet is doing, and why. */
@Export
@Version("1.2.0")
@NullMarked
package dev.pinion.api.status;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
