package dev.pinion.core.outputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Wires whose port has been removed or rewired. One that could not be switched off stays a danger until its part has
 * started afresh. It belongs to the loop.
 */
final class Strays {
    private record Stray(Drive drive, PortSpec spec) {}

    private final List<Stray> strays = new ArrayList<>();

    void add(Drive drive, PortSpec spec) {
        strays.removeIf(stray -> stray.drive().isSettled());
        strays.add(new Stray(drive, spec));
    }

    /** Hears that a part has begun a run and written all its outputs. */
    void restarted(String part) {
        strays.removeIf(stray -> stray.drive().part().equals(part));
    }

    Stream<String> partsInDanger() {
        return strays.stream()
                .filter(stray -> stray.drive().danger(stray.spec()).isPresent())
                .map(stray -> stray.drive().part());
    }

    Optional<String> danger() {
        for (int i = 0; i < strays.size(); i++) {
            Optional<String> danger = strays.get(i).drive().danger(strays.get(i).spec());
            if (danger.isPresent()) {
                return danger;
            }
        }
        return Optional.empty();
    }
}
