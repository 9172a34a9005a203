package dev.pinion.api.needs;

import dev.pinion.api.settings.Table;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service, marked with {@link PinionTable}, that says what one kind of table needs of the board. It works from the
 * settings alone, and touches no hardware.
 *
 * <p>Without one, a driver's table needs the SPI bus in {@code bus} if it has a {@code chip_select}, and otherwise the
 * I2C bus in {@code bus}, with no known load.
 */
@ConsumerType
@FunctionalInterface
public interface BoardNeeds {
    /** Returns the needs of one table. {@code cabinet} has all of them, such as the ports on an output. */
    List<Need> of(Table table, List<Table> cabinet);

    /**
     * Tells whether an output chip is at level 0 from power-on. An inverted port on it is then on until Pinion runs.
     */
    default boolean startsAtZero() {
        return false;
    }
}
