package dev.pinion.core.outputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

    /** Asks every one, so that each part is remembered, and returns one of the answers. */
    Optional<String> danger(Unreached unreached) {
        Optional<String> found = Optional.empty();
        for (int i = 0; i < strays.size(); i++) {
            Optional<String> danger = strays.get(i).drive().danger(strays.get(i).spec(), unreached);
            found = danger.isPresent() ? danger : found;
        }
        return found;
    }
}
