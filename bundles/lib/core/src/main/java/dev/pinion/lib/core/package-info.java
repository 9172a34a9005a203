/** How the core bundles pass things between the loop and their drivers' lanes. */
@NullMarked
package dev.pinion.lib.core;

import org.jspecify.annotations.NullMarked;
