package dev.pinion.core.loop;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/**
 * What the threads of all lanes have in common.
 *
 * @param onFault hears of what a task throws, with the name of its lane
 * @param mayVisit tells whether a thread may now run the tasks of another lane than its own
 */
record Crew(Priorities priorities, BiConsumer<String, Throwable> onFault, BooleanSupplier mayVisit) {}
