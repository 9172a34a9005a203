/** The system calls that Java lacks, for drivers of Linux devices. */
@Export
@Version("1.1.0")
@NullMarked
package dev.pinion.libc;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
