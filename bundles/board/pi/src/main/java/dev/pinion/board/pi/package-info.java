/** A Raspberry Pi's boot files, pins and power flags. It is internal to Pinion. */
@Export
@Version("0.7.0")
@NullMarked
package dev.pinion.board.pi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
