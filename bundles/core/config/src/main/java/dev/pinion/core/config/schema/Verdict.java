package dev.pinion.core.config.schema;

import dev.pinion.api.settings.SettingsCheck;
import dev.pinion.api.settings.SettingsException;
import dev.pinion.api.settings.Table;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.Fault;
import dev.pinion.core.config.text.RawTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The result of checking a document.
 *
 * @param tables those without a fault, in the file's order
 */
public record Verdict(Document document, Catalogue catalogue, List<CheckedTable> tables, List<Fault> faults) {
    /** Checks each table by itself and then, if all are sound, the tables against each other. */
    public static Verdict on(Document document, Catalogue catalogue, Collection<SettingsCheck> checks) {
        List<Fault> faults = new ArrayList<>();
        List<CheckedTable> tables = new ArrayList<>();
        for (RawTable raw : document.tables()) {
            int before = faults.size();
            new TableCheck(raw, catalogue, faults::add)
                    .run()
                    .filter(_ -> faults.size() == before)
                    .ifPresent(tables::add);
        }
        if (faults.isEmpty()) {
            List<Table> all = List.copyOf(tables);
            for (SettingsCheck check : checks) {
                for (SettingsCheck.Problem problem : check.check(all)) {
                    CheckedTable table = (CheckedTable) problem.table();
                    faults.add(table.raw().fault(problem.key(), problem.message()));
                    tables.remove(table);
                }
            }
        }
        return new Verdict(document, catalogue, List.copyOf(tables), List.copyOf(faults));
    }

    /**
     * Returns this verdict if it found nothing wrong.
     *
     * @throws SettingsException otherwise
     */
    public Verdict orRefuse() {
        if (!faults.isEmpty()) {
            throw Fault.refusal(document.file(), faults);
        }
        return this;
    }
}
