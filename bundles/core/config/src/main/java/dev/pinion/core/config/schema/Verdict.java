package dev.pinion.core.config.schema;

import dev.pinion.api.settings.SettingsCheck;
import dev.pinion.api.settings.SettingsException;
import dev.pinion.api.settings.Table;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.Fault;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The result of checking a document.
 *
 * @param tables those without a fault, in the file's order
 * @param refusals the faults that are not excused
 */
public record Verdict(
        Document document, Catalogue catalogue, List<CheckedTable> tables, List<Fault> faults, List<Fault> refusals) {
    /**
     * Checks each table by itself and then, unless that has refused the document, the tables against each other. A
     * check that throws has failed.
     */
    public static Verdict on(
            Document document, Examiner examiner, Collection<SettingsCheck> checks, Predicate<Fault> excused) {
        List<Fault> faults = new ArrayList<>();
        List<CheckedTable> read = examiner.read(document.tables(), faults);
        if (faults.stream().allMatch(excused)) {
            List<Table> all = List.copyOf(read);
            for (SettingsCheck check : checks) {
                try {
                    check.check(all)
                            .forEach(problem -> faults.add(
                                    ((CheckedTable) problem.table()).raw().fault(problem.key(), problem.message())));
                } catch (RuntimeException | LinkageError e) {
                    faults.add(new Fault(
                            1,
                            "",
                            "it could not be checked, as " + check.getClass().getName() + " threw " + e));
                }
            }
        }
        Set<String> faulty = faults.stream().map(Fault::table).collect(Collectors.toSet());
        return new Verdict(
                document,
                examiner.catalogue(),
                read.stream().filter(table -> !faulty.contains(table.name())).toList(),
                List.copyOf(faults),
                faults.stream().filter(excused.negate()).toList());
    }

    /**
     * Returns this verdict if it found nothing wrong but what is excused.
     *
     * @throws SettingsException otherwise
     */
    public Verdict orRefuse() {
        if (!refusals.isEmpty()) {
            throw Fault.refusal(document.file(), refusals);
        }
        return this;
    }
}
