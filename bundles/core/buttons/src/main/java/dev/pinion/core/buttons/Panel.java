package dev.pinion.core.buttons;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Key;
import dev.pinion.api.cabinet.NightMode;
import dev.pinion.api.cabinet.Numbering;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Registration;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import dev.pinion.core.guard.Listeners;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All buttons together: shift, night mode and the keys that result. It belongs to the loop. */
final class Panel implements Buttons {
    /** Long enough for a game that polls once a frame. */
    private static final long SHIFT_TAP_NANOS = 50_000_000;

    // Made here, or the first press would wait for that.
    private static final Listeners.Call<MoveListener, Button> OFFER = (listener, moving, _) -> moving.offerTo(listener);
    private static final Listeners.Call<ActionListener, String> ACT =
            (listener, part, held) -> listener.action(part, held == 1);

    private final Scheduler scheduler;
    private final NightMode night;
    private final Button.Observer observer;
    private final Function<EdgeFeed, PartStatus> statusOf;
    private final Map<String, Button> byName = new TreeMap<>();
    private NavigableMap<Integer, Button> byNumber = new TreeMap<>();
    private final KeySet[] keys;
    private final Task endTap;
    private final Listeners<MoveListener> moveListeners;
    private final List<Key> heldKeys = new ArrayList<>();
    private final Listeners<ActionListener> actionListeners;
    /** The places of the buttons that may have a key or an action down. A press then costs the same in any cabinet. */
    private final BitSet stirred = new BitSet();

    private Button[] buttons = {};
    private @Nullable Button shift;
    private boolean shiftUsed;
    private boolean tapping;

    Panel(Scheduler scheduler, NightMode night, Function<EdgeFeed, PartStatus> statusOf, Button.Observer observer) {
        this.observer = observer;
        this.scheduler = scheduler;
        this.night = night;
        this.moveListeners = new Listeners<>();
        this.actionListeners = new Listeners<>();
        this.keys = Stream.of(Key.Kind.values()).map(_ -> new KeySet()).toArray(KeySet[]::new);
        this.statusOf = statusOf;
        this.endTap = scheduler.loop().task(() -> {
            tapping = false;
            sumKeys();
        });
    }

    void put(ButtonSpec spec, EdgeFeed feed) {
        Button button = byName.get(spec.part());
        if (button == null) {
            button = new Button(spec, feed, scheduler, this::moved, this::sumKeys, observer);
            byName.put(spec.part(), button);
            rebuild();
            button.configure(spec, feed);
            return;
        }
        ButtonSpec before = button.spec();
        button.configure(spec, feed);
        if (before.number() == spec.number() && before.shift() == spec.shift()) {
            sumKeys();
        } else {
            rebuild();
        }
    }

    void remove(String part) {
        Optional.ofNullable(byName.remove(part)).ifPresent(button -> {
            tell(button.endAction(), false);
            moveListeners.tell(part, 0, (listener, name, _) -> listener.moved(name, false));
            button.close();
        });
        rebuild();
    }

    @Override
    public int nextDown(Key.Kind kind, int fromCode) {
        return keysOf(kind).nextDown(fromCode);
    }

    @Override
    public Registration onChange(Key.Kind kind, Runnable listener) {
        return keysOf(kind).listen(listener);
    }

    @Override
    public Registration hold(Key key) {
        Lever lever = lever(key);
        lever.set(true);
        return lever;
    }

    @Override
    public Lever lever(Key key) {
        return new Lever() {
            private boolean held;

            @Override
            public void set(boolean down) {
                if (held != down) {
                    held = down;
                    boolean _ = down ? heldKeys.add(key) : heldKeys.remove(key);
                    sumKeys();
                }
            }

            @Override
            public void close() {
                set(false);
            }
        };
    }

    @Override
    public boolean isDown(String name) {
        Button button = byName.get(name);
        return button != null && button.isDown();
    }

    @Override
    public Registration onMove(MoveListener listener) {
        return moveListeners.add(listener);
    }

    @Override
    public Registration onAction(ActionListener listener) {
        return actionListeners.add(listener);
    }

    @Override
    public void resetNightMode() {
        night.set(Stream.of(buttons).anyMatch(b -> b.spec().night() == ButtonSettings.Night.SWITCH && b.isDown()));
    }

    @Override
    public boolean isClosed(int number) {
        Button button = byNumber.get(number);
        return button != null && button.isClosed();
    }

    @Override
    public List<Snapshot> list() {
        List<Snapshot> list = new ArrayList<>(byNumber.size());
        byNumber.forEach((number, button) -> list.add(button.snapshot(number, statusOf)));
        return Collections.unmodifiableList(list);
    }

    @SuppressWarnings("EnumOrdinal") // an array of all the constants, which can be walked without an iterator
    private KeySet keysOf(Key.Kind kind) {
        return keys[kind.ordinal()];
    }

    private void rebuild() {
        buttons = byName.values().toArray(Button[]::new);
        for (int place = 0; place < buttons.length; place++) {
            buttons[place].setPlace(place);
        }
        stirred.clear();
        stirred.set(0, buttons.length);
        byNumber = Numbering.of(byName.values(), button -> button.spec().number());
        shift = Stream.of(buttons)
                .filter(button -> button.spec().shift() != ButtonSettings.Shift.OFF)
                .findFirst()
                .orElse(null);
        sumKeys();
    }

    private void moved(Button button) {
        // One that has been removed may still hear its last edges.
        if (button.place() < buttons.length) {
            stirred.set(button.place());
        }
        // A listener may press keys, and this button's own must not slip out before it has answered.
        button.beginOffer();
        moveListeners.tell(button, 0, OFFER);
        boolean taken = button.endOffer();
        shiftUsed |= taken;
        if (button.equals(shift)) {
            shiftMoved(button);
        }
        boolean toggles = switch (button.spec().night()) {
            case TOGGLE -> !isShifted() || button.equals(shift);
            case SHIFTED -> isShifted();
            case OFF, SWITCH -> false;
        };
        if (button.spec().night() == ButtonSettings.Night.SWITCH) {
            night.set(button.isDown());
        } else if (toggles && button.isDown() && !taken) {
            night.set(!night.isOn());
        }
        sumKeys();
    }

    private void shiftMoved(Button button) {
        if (button.isDown()) {
            shiftUsed = false;
        } else if (!shiftUsed && button.spec().shift() == ButtonSettings.Shift.TAP) {
            tapping = true;
            endTap.at(scheduler.nowNanos() + SHIFT_TAP_NANOS);
        }
    }

    private boolean isShifted() {
        return shift != null && shift.isDown();
    }

    private boolean isShifted(Button button) {
        return isShifted() && !button.equals(shift) && button.spec().isShiftable();
    }

    private void sumKeys() {
        // A listener may press keys, which sums them afresh, so all have heard before this sum begins.
        for (int place = stirred.nextSetBit(0); place >= 0; place = stirred.nextSetBit(place + 1)) {
            Button button = buttons[place];
            if (isSending(button)) {
                boolean shifted = isShifted(button);
                shiftUsed |= shifted;
                // An action is chosen at the press: letting go of shift first must not send the other code as well.
                tell(
                        button.beginAction(
                                shifted
                                        ? button.spec().shiftedAction()
                                        : button.spec().action()),
                        true);
            } else {
                tell(button.endAction(), false);
            }
        }
        for (int place = stirred.nextSetBit(0); place >= 0; place = stirred.nextSetBit(place + 1)) {
            Button button = buttons[place];
            Optional<Key> key = isShifted(button)
                    ? button.spec().shiftedKey()
                    : button.spec().key();
            if (isSending(button) && key.isPresent()) {
                keysOf(key.get().kind()).add(key.get().code());
            }
            stirred.set(
                    place,
                    button.isDown() || button.hasAction() || button.spec().shift() == ButtonSettings.Shift.TAP);
        }
        for (int i = 0; i < heldKeys.size(); i++) {
            keysOf(heldKeys.get(i).kind()).add(heldKeys.get(i).code());
        }
        for (KeySet set : keys) {
            set.commit();
        }
        for (KeySet set : keys) {
            set.announce();
        }
    }

    private boolean isSending(Button button) {
        return button.spec().shift() == ButtonSettings.Shift.TAP ? tapping : button.sendsKey();
    }

    private void tell(String action, boolean down) {
        if (!action.isEmpty()) {
            actionListeners.tell(action, down ? 1 : 0, ACT);
        }
    }
}
