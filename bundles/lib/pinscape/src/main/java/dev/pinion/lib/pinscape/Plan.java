package dev.pinion.lib.pinscape;

import dev.pinion.api.cabinet.Key;
import dev.pinion.api.settings.Change;
import dev.pinion.lib.home.Times;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tables that a set of variables stands for. */
public final class Plan {
    /** One table. A key that is never set keeps its default. */
    static final class Section {
        private final String table;
        private final Map<String, Change> keys = new LinkedHashMap<>();

        private Section(String table) {
            this.table = table;
        }

        Section text(String key, String value) {
            keys.put(key, new Change.SetText(table, key, value));
            return this;
        }

        Section number(String key, long value) {
            keys.put(key, new Change.SetNumber(table, key, value));
            return this;
        }

        Section number(String key, long value, long unless) {
            return value == unless ? this : number(key, value);
        }

        Section flag(String key, boolean value, boolean unless) {
            if (value != unless) {
                keys.put(key, new Change.SetFlag(table, key, value));
            }
            return this;
        }

        Section flag(String key, boolean value) {
            return flag(key, value, false);
        }

        Section micros(String key, long value, long unless) {
            return value == unless ? this : text(key, Times.format(value));
        }

        Section key(String key, Optional<Key> value) {
            return value.map(present -> text(key, present.toString())).orElse(this);
        }

        Section pin(String key, int pinByte) {
            return Kl25zPins.name(pinByte).map(name -> text(key, name)).orElse(this);
        }

        String localName() {
            return table.substring(table.indexOf('.') + 1);
        }
    }

    private final Map<String, Section> sections = new LinkedHashMap<>();

    private Plan() {}

    public static Plan of(Variables variables) {
        Plan plan = new Plan();
        UsbPlan.write(variables, plan);
        SensorPlan.write(variables, plan);
        ButtonPlan.write(variables, plan);
        PortPlan.write(variables, plan);
        return plan;
    }

    /** Returns the changes that add these tables to a cabinet. */
    public List<Change> changes() {
        return sections.values().stream()
                .flatMap(section -> section.keys.values().stream())
                .toList();
    }

    Section table(String name) {
        return sections.computeIfAbsent(name, Section::new);
    }

    Section part(String name, String driver) {
        return table(name).text("driver", driver);
    }
}
