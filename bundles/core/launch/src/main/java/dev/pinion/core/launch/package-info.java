/** What the launcher tells the bundles, and asks of them. It is internal to Pinion. */
@Export
@Version("0.7.0")
@NullMarked
package dev.pinion.core.launch;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
