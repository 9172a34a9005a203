package dev.pinion.console.replay;

import dev.pinion.api.settings.Change;
import dev.pinion.api.settings.Table;
import dev.pinion.lib.pinscape.Roles;
import dev.pinion.lib.pinscape.Variable;
import dev.pinion.lib.pinscape.Variables;
import java.util.List;

/**
 * The one way in which a scenario's cabinet differs from a real one with the same variables. The firmware that the
 * transcripts were recorded from never writes "off" to a chip's port with flipper or chime logic until it has been on,
 * so an active-low one is on from boot. Pinion starts it off; a replay asks for the recorded start by name.
 */
final class RecordedStart {
    private static final int ACTIVE_LOW = 0x01;
    private static final int FLIPPER_OR_CHIME = 0x18;

    private RecordedStart() {}

    static List<Change> of(Variables variables, List<Table> cabinet) {
        Roles roles = Roles.of(cabinet);
        return Variable.slotsOf(Variable.PORT).stream()
                .filter(slot -> variables.get(slot).has(2, ACTIVE_LOW)
                        && variables.get(slot).has(2, FLIPPER_OR_CHIME))
                .flatMap(slot -> roles.table("port." + slot.slot()).stream())
                .filter(port -> port.written().getOrDefault("pin", "").matches("\"\\d+\""))
                .<Change>map(port -> new Change.SetFlag(port.name(), "starts_low", true))
                .toList();
    }
}
