/** What every driver of a kind must do, as JUnit 5 tests to extend. They need JUnit and AssertJ. */
@NullMarked
package dev.pinion.testkit.contract;

import org.jspecify.annotations.NullMarked;
