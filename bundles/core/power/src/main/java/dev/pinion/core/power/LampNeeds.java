package dev.pinion.core.power;

import dev.pinion.api.needs.BoardNeeds;
import dev.pinion.api.needs.Need;
import dev.pinion.api.needs.PinionTable;
import dev.pinion.api.settings.Table;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** What the table {@code [lamp]} needs of the board. */
@Component
@PinionTable("lamp")
public final class LampNeeds implements BoardNeeds {
    @Override
    public List<Need> of(Table table, List<Table> cabinet) {
        LampSettings settings = table.as(LampSettings.class);
        return Stream.of(settings.pins())
                .<Need>map(pin -> new Need.Output(pin, settings.activeLow()))
                .toList();
    }
}
