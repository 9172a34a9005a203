/** What the launcher and the bundles both know: where files lie, and how builders write text and times. */
@NullMarked
package dev.pinion.lib.home;

import org.jspecify.annotations.NullMarked;
