package dev.pinion.console.web;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.NightMode;
import dev.pinion.api.cabinet.Nudge;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.cabinet.PcLink;
import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.cabinet.TvOn;
import dev.pinion.api.strip.Strips;
import dev.pinion.api.time.Scheduler;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Takes pictures of the cabinet. Browsers share them, so that more browsers are no more work for the loop. */
@Component(service = Live.class)
public final class Live {
    private static final long FRESH_NANOS = 40_000_000;

    /** Everything that moves. */
    record State(
            long millis,
            PcLink.State link,
            boolean night,
            TvOn.Stage tv,
            List<Buttons.Snapshot> buttons,
            List<Outputs.Snapshot> ports,
            Rod plunger,
            Motion nudge,
            List<Strips.Snapshot> strips) {}

    /**
     * The plunger. Each point of the trace is milliseconds, the measured and the reported position, and 1 at a release.
     */
    record Rod(
            boolean enabled,
            Plunger.Stage stage,
            int position,
            int speed,
            Plunger.Snapshot sensor,
            List<long[]> trace) {}

    /** The cabinet's motion, where 4096 is the top of the range. */
    record Motion(int x, int y, int velocityX, int velocityY) {}

    private final Scheduler scheduler;
    private final PcLink link;
    private final NightMode night;
    private final TvOn tv;
    private final Buttons buttons;
    private final Outputs outputs;
    private final Plunger plunger;
    private final Nudge.Reader nudge;
    private final Strips strips;
    private final PlungerTrace trace;
    private @Nullable State latest;
    private long takenNanos;

    @Activate
    public Live(
            @Reference Scheduler scheduler,
            @Reference PcLink link,
            @Reference NightMode night,
            @Reference TvOn tv,
            @Reference Buttons buttons,
            @Reference Outputs outputs,
            @Reference Plunger plunger,
            @Reference Nudge nudge,
            @Reference Strips strips) {
        this.scheduler = scheduler;
        this.link = link;
        this.night = night;
        this.tv = tv;
        this.buttons = buttons;
        this.outputs = outputs;
        this.plunger = plunger;
        this.nudge = scheduler.loop().call(nudge::reader);
        this.strips = strips;
        this.trace = new PlungerTrace(scheduler, plunger);
    }

    @Deactivate
    void stop() {
        scheduler.loop().execute(trace::stop);
    }

    /** Returns a picture that may be a moment old. */
    synchronized State recent() {
        if (latest == null || System.nanoTime() - takenNanos > FRESH_NANOS) {
            latest = now();
            takenNanos = System.nanoTime();
        }
        return latest;
    }

    /** The long lists are taken one by one, so that a press waits for one of them at most. */
    State now() {
        List<Buttons.Snapshot> contacts = scheduler.loop().call(buttons::list);
        List<Outputs.Snapshot> ports = scheduler.loop().call(outputs::list);
        return scheduler.loop().call(() -> {
            nudge.update();
            return new State(
                    scheduler.nowNanos() / 1_000_000,
                    link.state(),
                    night.isOn(),
                    tv.stage(),
                    contacts,
                    ports,
                    new Rod(
                            plunger.isEnabled(),
                            plunger.stage(),
                            plunger.position(),
                            plunger.speed(),
                            plunger.snapshot(),
                            trace.recent()),
                    new Motion(nudge.x(), nudge.y(), nudge.velocityX(), nudge.velocityY()),
                    strips.list());
        });
    }
}
