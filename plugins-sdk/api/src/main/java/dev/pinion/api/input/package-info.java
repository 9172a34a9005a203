/** Devices that Linux's input layer drives, such as keyboards, gamepads and knobs. They need no board. */
@Export
@Version("1.0.0")
@NullMarked
package dev.pinion.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
