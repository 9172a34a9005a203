/** The plunger. A reading is mirrored, steadied, calibrated, rid of dropouts, and watched for speed and a release. */
@NullMarked
package dev.pinion.core.plunger;

import org.jspecify.annotations.NullMarked;
