package dev.pinion.console.web;

import dev.pinion.api.settings.EditSource;
import dev.pinion.api.settings.Settings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Changes the settings, and remembers how to take each change back for as long as nothing else changes them. */
@Component(service = Edits.class)
public final class Edits {
    private static final int KEPT = 50;

    private final Settings settings;
    private final Deque<String> before = new ArrayDeque<>();
    private String latest = "";

    @Activate
    public Edits(@Reference Settings settings) {
        this.settings = settings;
    }

    /** Returns the console as a source of edits. */
    EditSource own() {
        return settings.source("console");
    }

    synchronized void make(Consumer<EditSource> edit) {
        String text = settings.draft().text();
        edit.accept(own());
        if (!text.equals(latest)) {
            before.clear();
        }
        latest = settings.draft().text();
        if (!latest.equals(text)) {
            before.push(text);
        }
        if (before.size() > KEPT) {
            before.removeLast();
        }
    }

    synchronized boolean canUndo() {
        return !before.isEmpty() && settings.draft().text().equals(latest);
    }

    synchronized void undo() {
        if (!canUndo()) {
            throw new Refusal(409, "there is nothing to undo");
        }
        own().replace(before.element());
        latest = before.pop();
    }
}
