package dev.pinion.console.replay;

import dev.pinion.api.settings.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Puts a simulated chip under each part of a scenario's cabinet, wired as that part expects. */
final class Twins {
    private static final Set<String> WIRING = Set.of(
            "driver",
            "address",
            "chip_select",
            "chips",
            "xlat_pin",
            "blank_pin",
            "gsclk_pin",
            "latch_pin",
            "enable_pin",
            "enable_active_high");

    private static final Map<String, Integer> USUAL_ADDRESSES =
            Map.of("mma8451q", 0x1D, "ads1115", 0x48, "vcnl4010", 0x13);
    private static final Set<String> OTHER_CHIPS = Set.of("tlc59116", "tlc5940", "74hc595");

    private Twins() {}

    /** Returns the changes that add the twins for the parts that some changes add. Each has its part's name. */
    static List<Change> under(List<Change> cabinet) {
        List<Change> twins = new ArrayList<>();
        for (Change change : cabinet) {
            if (change instanceof Change.SetText(String table, String key, String driver)
                    && key.equals("driver")
                    && (USUAL_ADDRESSES.containsKey(driver) || OTHER_CHIPS.contains(driver))) {
                String twin = "sim." + table.substring(table.indexOf('.') + 1);
                cabinet.stream()
                        .filter(c -> c.table().equals(table))
                        .forEach(c -> wiring(c, twin).ifPresent(twins::add));
                Optional.ofNullable(USUAL_ADDRESSES.get(driver))
                        .ifPresent(address -> twins.add(new Change.SetNumber(twin, "address", address)));
            }
        }
        return twins;
    }

    private static Optional<Change> wiring(Change change, String twin) {
        return Optional.ofNullable(
                switch (change) {
                    case Change.SetText c when WIRING.contains(c.key()) -> new Change.SetText(twin, c.key(), c.value());
                    case Change.SetNumber c
                    when WIRING.contains(c.key()) -> new Change.SetNumber(twin, c.key(), c.value());
                    case Change.SetFlag c when WIRING.contains(c.key()) -> new Change.SetFlag(twin, c.key(), c.value());
                    default -> null;
                });
    }
}
