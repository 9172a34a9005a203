/** Passes numbers between threads, without locks or allocation. It is internal to Pinion. */
@Export
@Version("0.7.0")
@NullMarked
package dev.pinion.core.handover;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
