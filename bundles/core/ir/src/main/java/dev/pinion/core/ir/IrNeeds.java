package dev.pinion.core.ir;

import dev.pinion.api.needs.BoardNeeds;
import dev.pinion.api.needs.Need;
import dev.pinion.api.needs.PinionTable;
import dev.pinion.api.settings.Table;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** What the table {@code [ir]} needs of the board. */
@Component
@PinionTable("ir")
public final class IrNeeds implements BoardNeeds {
    @Override
    public List<Need> of(Table table, List<Table> cabinet) {
        IrSettings settings = table.as(IrSettings.class);
        return List.of(new Need.IrReceiver(settings.receiverPin()), new Need.IrEmitter(settings.emitterPin()));
    }
}
