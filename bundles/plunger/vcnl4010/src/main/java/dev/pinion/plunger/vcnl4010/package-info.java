/** The Vishay VCNL4010. */
@NullMarked
package dev.pinion.plunger.vcnl4010;

import org.jspecify.annotations.NullMarked;
