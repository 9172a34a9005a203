package dev.pinion.console.web;

import com.google.gson.JsonObject;
import dev.pinion.api.settings.Change;
import dev.pinion.api.settings.EditSource;
import dev.pinion.api.settings.Settings;
import dev.pinion.api.settings.SettingsException;
import dev.pinion.api.settings.Table;
import dev.pinion.api.status.Form;
import dev.pinion.api.status.Inventory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads and changes the settings. Each change answers with the settings as they then are. */
@Component
public final class SettingsRoutes implements Route.Source {
    private record Shown(String name, String kind, Optional<String> driver, Map<String, List<String>> values) {}

    private record All(
            boolean saved,
            List<String> unsaved,
            boolean canUndo,
            List<Shown> tables,
            List<SettingsException.Reason> faults) {}

    private record Forms(List<Form> forms, List<Inventory.Shipped> shipped) {}

    private final Settings settings;
    private final Inventory inventory;
    private final Edits edits;

    @Activate
    public SettingsRoutes(@Reference Settings settings, @Reference Inventory inventory, @Reference Edits edits) {
        this.settings = settings;
        this.inventory = inventory;
        this.edits = edits;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                new Route("GET", "/api/forms", _ -> new Forms(inventory.forms(), inventory.shipped())),
                new Route("GET", "/api/settings", _ -> after(() -> {})),
                new Route("PATCH", "/api/settings/*", this::change),
                new Route("DELETE", "/api/settings/*", this::remove),
                new Route("POST", "/api/save", call -> after(call.hasFlag("all") ? settings::save : edits.own()::save)),
                new Route("POST", "/api/undo", _ -> after(edits::undo)),
                new Route("POST", "/api/revert", this::revert));
    }

    private All revert(Call call) throws IOException {
        Consumer<EditSource> drop = call.hasFlag("all") ? _ -> settings.revert() : EditSource::revert;
        return after(() -> edits.make(drop));
    }

    private All change(Call call) throws IOException {
        String table = call.name().strip().toLowerCase(Locale.ROOT);
        JsonObject values = call.json();
        Optional<String> driver = values.has("driver")
                ? Optional.of(call.text("driver"))
                : settings.table(table).flatMap(Table::driver);
        Optional<Form> form = Form.find(inventory.forms(), table, driver);

        List<Change> changes = new ArrayList<>(List.of(new Change.Add(table)));
        values.asMap()
                .forEach((key, value) -> changes.add(
                        value.isJsonNull()
                                ? new Change.Unset(table, key)
                                : Form.field(form, key).set(table, Json.words(value))));
        return after(() -> edits.make(running -> running.edit(changes)));
    }

    private All remove(Call call) {
        List<String> names = Stream.concat(
                        settings.tables().stream().map(Table::name),
                        settings.faults().stream().map(SettingsException.Reason::table))
                .toList();
        String table = call.pick("table", names, name -> name, _ -> -1);
        return after(() -> edits.make(running -> running.edit(List.of(new Change.Remove(table)))));
    }

    private All after(Runnable action) {
        action.run();
        return new All(
                settings.isSaved(),
                settings.unsaved(),
                edits.canUndo(),
                settings.tables().stream().map(SettingsRoutes::show).toList(),
                settings.faults());
    }

    private static Shown show(Table table) {
        Map<String, List<String>> values = new TreeMap<>();
        table.written().forEach((key, value) -> values.put(key, Json.words(value)));
        values.remove("driver");
        return new Shown(table.name(), table.kind(), table.driver(), values);
    }
}
