package dev.pinion.core.outputs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ports, by name and by number. It belongs to the loop. */
final class PortTable {
    private final Map<String, Port> byName = new HashMap<>();
    private @Nullable Port[] byNumber = new Port[0];

    /** Configures a port, after making it if it is new. */
    void put(PortSpec spec, @Nullable Drive drive, Supplier<Port> maker) {
        boolean isNew = !byName.containsKey(spec.part());
        Port port = byName.computeIfAbsent(spec.part(), _ -> maker.get());
        port.configure(spec, drive);
        if (isNew && find(spec.number()) == null) {
            byNumber = Arrays.copyOf(byNumber, Math.max(byNumber.length, spec.number()));
            byNumber[spec.number() - 1] = port;
        } else if (!port.equals(find(spec.number()))) {
            renumber();
        }
    }

    void remove(String part) {
        Optional.ofNullable(byName.remove(part)).ifPresent(Port::close);
        renumber();
    }

    /** Returns the highest number. */
    int count() {
        return byNumber.length;
    }

    @Nullable
    Port find(int number) {
        return number >= 1 && number <= byNumber.length ? byNumber[number - 1] : null;
    }

    @Nullable
    Port find(String name) {
        return byName.get(name);
    }

    Stream<Port> stream() {
        return byName.values().stream();
    }

    /** Visits the ports in the order of their numbers. */
    void forEach(Consumer<Port> action) {
        for (Port port : byNumber) {
            if (port != null) {
                action.accept(port);
            }
        }
    }

    void updateAll() {
        forEach(Port::update);
    }

    /** Brings the numbers up to date after a change. */
    private void renumber() {
        byNumber =
                new Port[stream().mapToInt(port -> port.spec().number()).max().orElse(0)];
        for (Port port : byName.values()) {
            // Two ports share a number only halfway through an edit. The one out of reach must not be left on.
            Port displaced = byNumber[port.spec().number() - 1];
            if (displaced != null) {
                displaced.reset(true);
            }
            byNumber[port.spec().number() - 1] = port;
        }
    }
}
