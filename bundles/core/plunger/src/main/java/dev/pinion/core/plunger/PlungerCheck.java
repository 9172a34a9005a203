package dev.pinion.core.plunger;

import dev.pinion.api.settings.SettingsCheck;
import dev.pinion.api.settings.Table;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Refuses a calibration that has no travel. */
@Component
public final class PlungerCheck implements SettingsCheck {
    @Override
    public List<Problem> check(List<Table> tables) {
        List<Problem> problems = new ArrayList<>();
        for (Table table : tables) {
            if (table.name().equals("plunger")) {
                PlungerSettings plunger = table.as(PlungerSettings.class);
                if (plunger.pulled() <= plunger.rest() && plunger.rest() > 0) {
                    problems.add(new Problem(table, "pulled", "must be above rest, which is " + plunger.rest()));
                }
            }
        }
        return problems;
    }
}
