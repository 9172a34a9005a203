package dev.pinion.core.power;

import dev.pinion.api.settings.SettingsCheck;
import dev.pinion.api.settings.Table;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Refuses a latch that nothing reads. */
@Component
public final class TvCheck implements SettingsCheck {
    @Override
    public List<Problem> check(List<Table> tables) {
        return tables.stream()
                .filter(table -> table.name().equals("tv"))
                .filter(table -> {
                    TvSettings tv = table.as(TvSettings.class);
                    return tv.sensePin().isEmpty() && !tv.latchPin().isEmpty();
                })
                .map(table -> new Problem(table, "latch_pin", "needs a sense_pin; with no latch, leave both out"))
                .toList();
    }
}
