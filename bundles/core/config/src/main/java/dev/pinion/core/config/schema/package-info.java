/** Checks tables against the Metatype descriptions of the bundles that will read them. */
@NullMarked
package dev.pinion.core.config.schema;

import org.jspecify.annotations.NullMarked;
