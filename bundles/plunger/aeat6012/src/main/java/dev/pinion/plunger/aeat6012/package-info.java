/** Broadcom AEAT-6012: an angle sensor on a lever. */
@NullMarked
package dev.pinion.plunger.aeat6012;

import org.jspecify.annotations.NullMarked;
