package dev.pinion.core.power;

import dev.pinion.api.settings.SettingsCheck;
import dev.pinion.api.settings.Table;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Refuses a lamp that is not three of one thing, or that would blink a coil. */
@Component
public final class LampCheck implements SettingsCheck {
    /** What a lamp needs to know of a port. */
    @interface PortView {
        int number();

        boolean coil();
    }

    @Override
    public List<Problem> check(List<Table> tables) {
        Table table =
                tables.stream().filter(t -> t.name().equals("lamp")).findFirst().orElse(null);
        if (table == null) {
            return List.of();
        }
        LampSettings lamp = table.as(LampSettings.class);
        if (lamp.pins().length + lamp.ports().length != 3 || lamp.pins().length * lamp.ports().length != 0) {
            String key = lamp.ports().length > 0 ? "ports" : "pins";
            return List.of(new Problem(table, key, "give three pins or three ports, for red, green and blue"));
        }
        List<PortView> ports = tables.stream()
                .filter(t -> t.kind().equals("port"))
                .map(t -> t.as(PortView.class))
                .toList();
        return IntStream.of(lamp.ports())
                .filter(number -> ports.stream().noneMatch(port -> port.number() == number && !port.coil()))
                .mapToObj(number -> new Problem(table, "ports", "there is no port " + number + ", or it is a coil"))
                .toList();
    }
}
