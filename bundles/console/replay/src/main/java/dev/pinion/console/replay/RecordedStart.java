package dev.pinion.console.replay;

import dev.pinion.api.settings.Change;
import dev.pinion.lib.pinscape.Plan;
import dev.pinion.lib.pinscape.Value;
import dev.pinion.lib.pinscape.Variable;
import dev.pinion.lib.pinscape.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The one way in which a scenario's cabinet differs from a real one with the same variables. The firmware that the
 * transcripts were recorded from never writes "off" to a chip's port with flipper or chime logic until it has been on,
 * so an active-low one is on from boot. Pinion starts it off; a replay asks for the recorded start by name.
 */
final class RecordedStart {
    private static final Set<Integer> CHIP_TYPES = Set.of(3, 4, 6);
    private static final int ACTIVE_LOW = 0x01;
    private static final int FLIPPER_OR_CHIME = 0x18;

    private RecordedStart() {}

    static List<Change> of(Variables variables) {
        List<Change> cabinet = Plan.of(variables).changes();
        List<Change> changes = new ArrayList<>();
        for (Variable slot : Variable.slotsOf(Variable.PORT)) {
            Value port = variables.get(slot);
            String table = "port." + slot.slot();
            boolean wired = cabinet.contains(new Change.SetNumber(table, "number", slot.slot()))
                    && !cabinet.contains(new Change.SetText(table, "output", "virtual"));
            if (wired && CHIP_TYPES.contains(port.u8(0)) && port.has(2, ACTIVE_LOW) && port.has(2, FLIPPER_OR_CHIME)) {
                changes.add(new Change.SetFlag(table, "starts_low", true));
            }
        }
        return changes;
    }
}
