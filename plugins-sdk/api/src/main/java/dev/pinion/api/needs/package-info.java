/** What each table needs of the board, so that it can be checked and set up before anything runs. */
@Export
@Version("1.0.0")
@NullMarked
package dev.pinion.api.needs;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
