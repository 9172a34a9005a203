package dev.pinion.core.host;

import dev.pinion.api.cabinet.PcLink;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import dev.pinion.api.usb.UsbDevice;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The link's state and its restarts. The state belongs to the loop. */
final class Link implements PcLink {
    /** As long as a Pinscape takes, which is what PC tools wait for. */
    private static final long AWAY_NANOS = 2_000_000_000;

    private final Scheduler scheduler;
    private final Lane lane;
    private final Consumer<Boolean> setOffBus;
    private final BooleanSupplier failed;
    private final Task comeBack;
    private State state = State.WAITING;
    private volatile boolean restarting;
    private volatile boolean closed;

    Link(Scheduler scheduler, Consumer<Boolean> setOffBus, BooleanSupplier failed) {
        this.scheduler = scheduler;
        this.lane = scheduler.lane("settings");
        this.setOffBus = setOffBus;
        this.failed = failed;
        this.comeBack = lane.task(() -> {
            setOffBus.accept(closed);
            restarting = false;
        });
    }

    void follow(UsbDevice.Host host) {
        state = switch (host) {
            case ACTIVE -> State.CONNECTED;
            case SUSPENDED -> State.SUSPENDED;
            case ABSENT -> state == State.WAITING || restarting ? State.WAITING : State.LOST;
        };
    }

    void close() {
        closed = true;
        lane.close();
    }

    @Override
    public State state() {
        return failed.getAsBoolean() ? State.FAILED : state;
    }

    @Override
    public void restart(Runnable whileAway) {
        if (restarting) {
            return;
        }
        restarting = true;
        lane.execute(() -> {
            comeBack.at(scheduler.nowNanos() + AWAY_NANOS);
            setOffBus.accept(true);
            whileAway.run();
        });
    }
}
