package dev.pinion.core.config;

import dev.pinion.api.settings.Change;
import dev.pinion.api.settings.Draft;
import dev.pinion.api.settings.Table;
import dev.pinion.core.config.schema.Verdict;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.Editor;
import java.util.List;
import java.util.function.Function;

/** A document that is not in force, and the means to check changes to it. */
record CheckedDraft(Document document, List<Table> tables, Function<Document, Verdict> judge) implements Draft {
    static Draft of(Document document, Function<Document, Verdict> judge) {
        return new CheckedDraft(
                document, List.copyOf(judge.apply(document).orRefuse().tables()), judge);
    }

    @Override
    public String text() {
        return document.text();
    }

    @Override
    public Draft with(List<Change> changes) {
        return of(Editor.apply(document, changes), judge);
    }
}
