/** The plunger. A reading is mirrored, steadied, calibrated, and then watched for speed and for a release. */
@NullMarked
package dev.pinion.core.plunger;

import org.jspecify.annotations.NullMarked;
