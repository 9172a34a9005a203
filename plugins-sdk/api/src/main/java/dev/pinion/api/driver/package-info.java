/**
 * What a driver implements.
 *
 * <p>A driver is a Declarative Services component with the factory PID {@code pinion.KIND.NAME}, a required
 * configuration and a Metatype description. Its constructor only keeps the settings. The core starts it, stops it, and
 * after any exception starts it again with back-off.
 */
@Export
@Version("1.4.0")
@NullMarked
package dev.pinion.api.driver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
