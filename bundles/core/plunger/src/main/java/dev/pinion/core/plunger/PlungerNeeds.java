package dev.pinion.core.plunger;

import dev.pinion.api.needs.BoardNeeds;
import dev.pinion.api.needs.Need;
import dev.pinion.api.needs.PinionTable;
import dev.pinion.api.settings.Table;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** What the table {@code [plunger]} needs of the board. */
@Component
@PinionTable("plunger")
public final class PlungerNeeds implements BoardNeeds {
    @Override
    public List<Need> of(Table table, List<Table> cabinet) {
        PlungerSettings settings = table.as(PlungerSettings.class);
        return List.of(new Need.Output(settings.lampPin(), false));
    }
}
