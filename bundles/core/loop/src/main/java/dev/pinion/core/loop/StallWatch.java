package dev.pinion.core.loop;

import dev.pinion.api.status.PartStatus;
import dev.pinion.api.status.StatusSource;
import dev.pinion.core.guard.Culprit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/**
 * Looks for lanes that are stuck in a driver, and for a loop that is stuck in a third party's code. Java cannot end
 * such a thread, so it is interrupted and left behind. It counts its own looks, so a pause of the whole program is no
 * stall.
 */
@Component(immediate = true, configurationPid = "pinion.safety")
public final class StallWatch implements StatusSource {
    /** What this needs of the table {@code [safety]}. */
    @interface Config {
        long stallMicros() default 1_500_000;
    }

    private static final int LOOKS = 5;

    private record Sighting(long beat, int looks) {}

    private final BundleContext context;
    private final ThreadScheduler scheduler;
    private final DriverSupervisor supervisor;
    private final Quarantine quarantine = new Quarantine();
    private final Thread watcher =
            Thread.ofPlatform().name("pinion-watch").daemon().unstarted(this::watch);
    private volatile long lookNanos;

    @Activate
    public StallWatch(
            BundleContext context, @Reference ThreadScheduler scheduler, @Reference DriverSupervisor supervisor) {
        this.context = context;
        this.scheduler = scheduler;
        this.supervisor = supervisor;
    }

    @Activate
    void start(Config config) {
        modify(config);
        scheduler.onFault(fault -> Culprit.in(fault.getStackTrace(), context)
                .ifPresent(culprit -> quarantine.add(culprit, "threw " + fault)));
        watcher.start();
    }

    @Modified
    void modify(Config config) {
        lookNanos = config.stallMicros() * 1000 / LOOKS;
        LockSupport.unpark(watcher);
    }

    @Deactivate
    void stop() {
        scheduler.onFault(_ -> {});
        watcher.interrupt();
    }

    @Override
    public List<PartStatus> statuses() {
        return quarantine.statuses();
    }

    private void watch() {
        Map<LaneThread, Sighting> busy = Map.of();
        while (!watcher.isInterrupted()) {
            LockSupport.parkNanos(lookNanos);
            Map<LaneThread, Sighting> before = busy;
            busy = new HashMap<>();
            for (LaneThread lane : scheduler.lanes()) {
                long beat = lane.beat();
                if (beat % 2 == 1) {
                    Sighting last = before.get(lane);
                    int looks = last != null && last.beat() == beat ? last.looks() + 1 : 0;
                    busy.put(lane, new Sighting(beat, looks));
                    if (looks > 0) {
                        lane.relieveVisitor();
                    }
                    if (looks >= LOOKS) {
                        examine(lane, beat);
                    }
                }
            }
        }
    }

    /** Other lanes may wait for as long as they like: that is what they are for. */
    private void examine(LaneThread lane, long beat) {
        Thread stuck = lane.thread();
        Optional<SupervisedDriver> driver = supervisor.busyOn(stuck);
        if (driver.isEmpty() && !lane.name().equals("loop")) {
            return;
        }
        StackTraceElement[] stack = stuck.getStackTrace();
        Optional<Culprit> culprit = Culprit.in(stack, context);
        String deed = stuck.getState() == Thread.State.RUNNABLE ? "did not return" : "blocked";
        String place = culprit.map(Culprit::place).orElse(stack.length > 0 ? Culprit.placeOf(stack[0]) : "");
        Runnable blame = () -> driver.ifPresentOrElse(
                guilty -> guilty.stall(stuck, "the driver is stuck: it " + deed + " in " + place),
                () -> quarantine.add(culprit.orElseThrow(), "held up the loop: it " + deed));
        if ((driver.isPresent() || culprit.isPresent()) && lane.takeOver(beat, blame)) {
            stuck.interrupt();
        }
    }
}
