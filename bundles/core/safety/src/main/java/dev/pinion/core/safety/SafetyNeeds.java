package dev.pinion.core.safety;

import dev.pinion.api.needs.BoardNeeds;
import dev.pinion.api.needs.Need;
import dev.pinion.api.needs.PinionTable;
import dev.pinion.api.settings.Table;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** What the table {@code [safety]} needs of the board. */
@Component
@PinionTable("safety")
public final class SafetyNeeds implements BoardNeeds {
    @Override
    public List<Need> of(Table table, List<Table> cabinet) {
        SafetySettings settings = table.as(SafetySettings.class);
        Need line = new Need.Output(settings.enablePin(), false);
        return settings.watchdog().isEmpty() ? List.of(line) : List.of(line, new Need.Watchdog());
    }
}
