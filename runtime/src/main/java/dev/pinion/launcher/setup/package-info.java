/** What pinion setup says and writes, apart from its work in a home. */
@NullMarked
package dev.pinion.launcher.setup;

import org.jspecify.annotations.NullMarked;
