package dev.pinion.core.buttons;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Tap;
import dev.pinion.api.settings.PartNames;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One button's state. It belongs to the loop. */
final class Button implements EdgeFeed.Sink {
    /** Who hears of each edge, and of how long each press took to deal with. */
    record Observer(Tap tap, LongConsumer delays) {}

    /** Long enough for a table script that polls slowly, as those with a coin door do. */
    private static final long PULSE_NANOS = 200_000_000;

    private final Scheduler scheduler;
    private final Consumer<Button> onMove;
    private final Runnable onKeyChange;
    private final Observer observer;
    private final Debouncer debouncer = new Debouncer();
    private final Task reader;
    private final Task pulser;
    private ButtonSpec spec;
    private EdgeFeed feed;
    private int place;
    private boolean driverAway;
    private boolean down;
    private boolean onOffer;
    private boolean takenOver;
    private boolean pulsedClosed;
    private boolean pulseBusy;
    private long presses;
    private long heardNanos;
    private @Nullable String action;

    /**
     * Creates a button that is up.
     *
     * @param onMove hears each time that it goes down or up
     * @param onKeyChange hears when only {@link #sendsKey} may have changed
     */
    Button(
            ButtonSpec spec,
            EdgeFeed feed,
            Scheduler scheduler,
            Consumer<Button> onMove,
            Runnable onKeyChange,
            Observer observer) {
        this.observer = observer;
        this.spec = spec;
        this.feed = feed;
        this.scheduler = scheduler;
        this.onMove = onMove;
        this.onKeyChange = onKeyChange;
        this.reader = scheduler.loop().task(this::read);
        this.pulser = scheduler.loop().task(this::pulseStep);
    }

    void configure(ButtonSpec newSpec, EdgeFeed newFeed) {
        boolean modeChanged = newSpec.pulse() != spec.pulse();
        spec = newSpec;
        if (!newFeed.equals(feed)) {
            lost();
        }
        feed = newFeed;
        feed.readWith(reader);
        if (modeChanged) {
            pulser.cancel();
            pulseBusy = false;
            pulsedClosed = isClosed();
            move(isClosed() && !spec.pulse());
        }
    }

    void close() {
        reader.cancel();
        pulser.cancel();
    }

    ButtonSpec spec() {
        return spec;
    }

    /** Returns its place among all buttons, which the panel has given it. */
    int place() {
        return place;
    }

    void setPlace(int newPlace) {
        place = newPlace;
    }

    boolean hasAction() {
        return action != null;
    }

    boolean isClosed() {
        return debouncer.isClosed();
    }

    /** Tells whether it is pressed, after pulse mode. */
    boolean isDown() {
        return down;
    }

    /** Notes the part that this press works and returns it, unless the press has already chosen. Empty is none. */
    String beginAction(String part) {
        if (action != null) {
            return "";
        }
        action = part;
        return part;
    }

    /** Returns the part that the press which has just ended was working. Empty is none. */
    String endAction() {
        String part = Objects.requireNonNullElse(action, "");
        action = null;
        return part;
    }

    /** Holds its key back while listeners are asked whether they take this move over. */
    void beginOffer() {
        onOffer = true;
        takenOver = false;
    }

    void offerTo(Buttons.MoveListener listener) {
        takenOver |= listener.moved(spec.part(), down);
    }

    /** Tells whether a listener took the move over. */
    boolean endOffer() {
        onOffer = false;
        return takenOver;
    }

    boolean sendsKey() {
        return down && !onOffer && !takenOver && (spec.pulse() || !driverAway);
    }

    @Override
    public void level(boolean closed, long nanos) {
        observer.tap().contact(spec.part(), closed, nanos);
        settle(nanos);
        debouncer.level(closed, nanos, spec.times());
        heardNanos = scheduler.nowNanos();
        settle(nanos);
        setDriverAway(false);
    }

    /** Lets go of a push button. A latching switch is taken to stay put, or swapping its driver would work it twice. */
    @Override
    public void lost() {
        if (!spec.pulse() && spec.night() != ButtonSettings.Night.SWITCH) {
            long now = scheduler.nowNanos();
            level(false, now);
            debouncer.vouch();
            settle(now);
        }
        setDriverAway(true);
    }

    Buttons.Snapshot snapshot(int number, Function<EdgeFeed, PartStatus> statusOf) {
        return new Buttons.Snapshot(
                number,
                PartNames.local(spec.part()),
                spec.input(),
                spec.wire(),
                spec.key(),
                spec.shiftedKey(),
                isClosed(),
                presses,
                debouncer.ignoredEdges(),
                statusOf.apply(feed));
    }

    private void setDriverAway(boolean away) {
        if (driverAway != away) {
            driverAway = away;
            onKeyChange.run();
        }
    }

    private void read() {
        // Taken first, since a pause after the draining would hide the edges that came during it.
        long now = scheduler.nowNanos();
        feed.drainTo(this);
        // The end of a spike takes as long to get here as its start did, however late that was.
        long sureNanos = heardNanos + spec.times().spikeNanos();
        if (now >= sureNanos) {
            settle(now);
        }
        if (debouncer.isPending()) {
            reader.at(Math.max(sureNanos, debouncer.dueNanos(spec.times())));
        }
    }

    private void settle(long nanos) {
        if (!debouncer.settle(nanos, spec.times())) {
            return;
        }
        presses += isClosed() ? 1 : 0;
        if (!spec.pulse()) {
            move(isClosed());
        } else if (!pulseBusy) {
            pulseStep();
        }
        if (isClosed()) {
            observer.delays().accept(scheduler.nowNanos() - debouncer.movedNanos());
        }
    }

    /** Ends a press with a pause of the same length; after that, starts another if the contact has moved. */
    private void pulseStep() {
        pulseBusy = down || pulsedClosed != isClosed();
        if (pulseBusy) {
            pulsedClosed = down ? pulsedClosed : isClosed();
            pulser.at(scheduler.nowNanos() + PULSE_NANOS);
            move(!down);
        }
    }

    private void move(boolean nowDown) {
        if (down != nowDown) {
            down = nowDown;
            onMove.accept(this);
        }
    }
}
