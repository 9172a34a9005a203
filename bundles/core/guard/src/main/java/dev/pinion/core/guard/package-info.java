/** Calls into code that may be a third party's, and finds whose it is when it fails. It is internal to Pinion. */
@Export
@Version("0.7.0")
@NullMarked
package dev.pinion.core.guard;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
