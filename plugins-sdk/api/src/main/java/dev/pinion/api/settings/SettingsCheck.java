package dev.pinion.api.settings;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that refuses combinations of settings which Metatype cannot rule out one by one. */
@ConsumerType
@FunctionalInterface
public interface SettingsCheck {
    /** Returns what is wrong with these tables, each of which is valid by itself. */
    List<Problem> check(List<Table> tables);

    /** Returns what a builder should know about tables that are not refused, for {@code pinion check} to print. */
    default List<String> notes(List<Table> tables) {
        return List.of();
    }

    /** Returns sums that are no fault, such as how full a bus is, for {@code pinion check} to print. */
    default List<String> totals(List<Table> tables) {
        return List.of();
    }

    /**
     * A reason to refuse the settings.
     *
     * @param key as it is spelt in the file; the line shown is the table's if it is absent there
     */
    record Problem(Table table, String key, String message) {}
}
