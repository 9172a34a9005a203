package dev.pinion.core.power;

import dev.pinion.api.needs.BoardNeeds;
import dev.pinion.api.needs.Need;
import dev.pinion.api.needs.PinionTable;
import dev.pinion.api.settings.Table;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** What the table {@code [tv]} needs of the board. */
@Component
@PinionTable("tv")
public final class TvNeeds implements BoardNeeds {
    @Override
    public List<Need> of(Table table, List<Table> cabinet) {
        TvSettings settings = table.as(TvSettings.class);
        return List.of(new Need.Output(settings.latchPin(), false), new Need.Output(settings.relayPin(), false));
    }
}
