package dev.pinion.core.config.schema;

import dev.pinion.core.config.text.Fault;
import dev.pinion.core.config.text.RawTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks tables against a catalogue, and remembers the sound ones, so that an edit costs only what it has changed. */
public final class Examiner {
    private final Catalogue catalogue;
    private Map<String, CheckedTable> sound = Map.of();

    public Examiner(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** Returns one for a catalogue, which still knows the tables whose schemas are the same there. */
    public Examiner with(Catalogue next) {
        if (next.equals(catalogue)) {
            return this;
        }
        Examiner other = new Examiner(next);
        other.sound = new HashMap<>(sound);
        Map<String, Boolean> alike = new HashMap<>();
        other.sound
                .values()
                .removeIf(table -> !alike.computeIfAbsent(table.kind(), kind -> next.describesAlike(kind, catalogue)));
        return other;
    }

    /** Reports every fault, and returns the tables that are not too far gone to read. */
    List<CheckedTable> read(List<RawTable> tables, List<Fault> faults) {
        List<CheckedTable> read = new ArrayList<>(tables.size());
        Map<String, CheckedTable> soundNow = HashMap.newHashMap(tables.size());
        for (RawTable raw : tables) {
            int faultsBefore = faults.size();
            CheckedTable table = sound.get(raw.name());
            table = table != null && table.raw().saysTheSameAs(raw)
                    ? table.at(raw)
                    : new TableCheck(raw, catalogue, faults::add).run().orElse(null);
            if (table != null) {
                read.add(table);
            }
            if (table != null && faults.size() == faultsBefore) {
                soundNow.put(raw.name(), table);
            }
        }
        sound = soundNow;
        return read;
    }
}
