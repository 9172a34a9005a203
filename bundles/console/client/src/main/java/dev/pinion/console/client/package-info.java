/** How a tool starts a controller, and reaches its shell. It is internal to Pinion. */
@Export
@Version("0.7.0")
@NullMarked
package dev.pinion.console.client;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
