/** Reads users' text files, and writes files that outlast a power cut. It is internal to Pinion. */
@Export
@Version("0.7.0")
@NullMarked
package dev.pinion.core.files;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
