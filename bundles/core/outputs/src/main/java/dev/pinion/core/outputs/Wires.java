package dev.pinion.core.outputs;

import dev.pinion.api.status.Health;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Every wire that a port drives or has left, as the check on which the enable line depends. One that could not be
 * switched off stays a danger, whatever becomes of its port, until its part has started afresh. It belongs to the loop.
 */
final class Wires implements Health {
    private final List<Drive> all = new ArrayList<>();
    private final Set<Drive> retired = new HashSet<>();
    private final Unreached unreached;
    private boolean coilRetired;

    Wires(Unreached unreached) {
        this.unreached = unreached;
    }

    void add(Drive drive) {
        all.add(drive);
    }

    /** Hears that a wire's port has been removed or rewired. */
    void retire(Drive drive) {
        forget(Drive::isSettled);
        retired.add(drive);
        coilRetired |= drive.canBurn();
    }

    /** Hears that a part, whose chip has had these names, has begun a run and written all its outputs. */
    void restarted(String part, Set<String> names) {
        forget(drive -> names.contains(drive.part()));
        unreached.restarted(part);
        noteCoils();
    }

    /** Notes the parts that have coils, in case the program dies. */
    void noteCoils() {
        coilRetired = false;
        unreached.setWithCoils(partsOf(drive -> drive.canBurn() && !retired.contains(drive)));
    }

    /** Hears that an edit is wholly in force, so that a coil which has left is gone, and not just being restarted. */
    void edited() {
        if (coilRetired) {
            noteCoils();
        }
    }

    /** Notes what is still not known to be off, once every driver has stopped. */
    void noteStop() {
        unreached.stop(partsOf(drive -> drive.risk() != Drive.Risk.NONE || (drive.canBurn() && !drive.isSettled())));
    }

    @Override
    public Optional<String> danger() {
        Drive worst = worst();
        unreached.setPresent(worst == null ? Set.of() : partsOf(drive -> drive.risk() != Drive.Risk.NONE));
        return worst != null && worst.risk() == Drive.Risk.GRAVE ? describe(worst) : Optional.empty();
    }

    @Override
    public Optional<String> inheritedDanger() {
        Drive worst = worst();
        return worst != null ? describe(worst) : unreached.danger();
    }

    private @Nullable Drive worst() {
        Drive found = null;
        for (int i = 0; i < all.size(); i++) {
            Drive.Risk risk = all.get(i).risk();
            if (risk == Drive.Risk.GRAVE) {
                return all.get(i);
            }
            found = risk == Drive.Risk.OVERDUE ? all.get(i) : found;
        }
        return found;
    }

    private void forget(Predicate<Drive> isSafe) {
        retired.removeIf(drive -> isSafe.test(drive) && all.remove(drive));
    }

    private Set<String> partsOf(Predicate<Drive> wanted) {
        return all.stream().filter(wanted).map(Drive::part).collect(Collectors.toUnmodifiableSet());
    }

    private static Optional<String> describe(Drive drive) {
        return Optional.of("%s could not switch %s off"
                .formatted(drive.part(), drive.wire().owner()));
    }
}
