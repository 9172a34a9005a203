package dev.pinion.lib.core;

import dev.pinion.api.driver.Driver;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.Supervisor;
import dev.pinion.api.status.PartStatus;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The place of a cabinet's one plunger sensor or accelerometer. Call it from component methods. */
public final class SensorSlot<S extends Driver> {
    private record Occupant<S>(S sensor, Supervisor.Supervision supervision) {}

    private final Supervisor supervisor;
    private final BiConsumer<S, DriverContext> start;
    private final AtomicReference<@Nullable Occupant<S>> occupant = new AtomicReference<>();

    public SensorSlot(Supervisor supervisor, BiConsumer<S, DriverContext> start) {
        this.supervisor = supervisor;
        this.start = start;
    }

    /** Starts a sensor, in place of any other. */
    public void set(S sensor, String part) {
        stop(occupant.getAndSet(null));
        occupant.set(new Occupant<>(sensor, supervisor.supervise(part, sensor.lane(), c -> start.accept(sensor, c))));
    }

    /** Stops a sensor, unless another has already replaced it. */
    public void unset(S sensor) {
        Occupant<S> present = occupant.get();
        if (present != null && present.sensor().equals(sensor) && occupant.compareAndSet(present, null)) {
            stop(present);
        }
    }

    public void restart() {
        Optional.ofNullable(occupant.get())
                .ifPresent(present -> present.supervision().restart());
    }

    public List<PartStatus> statuses() {
        Occupant<S> present = occupant.get();
        return present == null ? List.of() : List.of(present.supervision().status());
    }

    private void stop(@Nullable Occupant<S> leaving) {
        if (leaving != null) {
            leaving.supervision().close();
        }
    }
}
