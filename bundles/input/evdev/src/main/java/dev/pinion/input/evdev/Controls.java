package dev.pinion.input.evdev;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.InputChip;
import dev.pinion.api.driver.Wire;
import dev.pinion.api.input.InputLink;
import dev.pinion.api.input.InputListener;
import dev.pinion.api.time.Registration;
import dev.pinion.api.time.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Turns a device's events into contacts. Events come on the reading lane, and watches on the driver's. */
final class Controls implements InputChip, InputListener {
    /** A step of a knob is a press and a pause, each longer than a button's usual lockout. */
    private static final long STEP_NANOS = 20_000_000;

    /** A knob that was spun fast must not go on acting long after it has stopped. */
    private static final int MOST_STEPS_WAITING = 10;

    private final DriverContext context;
    private final DeviceState device = new DeviceState();
    private final List<Watch> watches = new ArrayList<>();
    private final Task showUnused;

    private Control unused = new Control(KEY, 0, 0);
    private boolean lostEvents;

    /** Creates one whose {@code onUnused} is told, on the driver's lane, of a control that no button has. */
    Controls(DriverContext context, Consumer<Control> onUnused) {
        this.context = context;
        this.showUnused = context.task(() -> onUnused.accept(unused()));
    }

    @Override
    public synchronized Registration watch(Wire wire, Contact contact) {
        Control control = Control.parse(wire.pin());
        for (Watch other : watches) {
            if (other.control.equals(control)) {
                throw new HardwareException(
                        "pin %s is wanted by both %s and %s".formatted(control, other.owner, wire.owner()));
            }
        }
        Watch watch = new Watch(control, wire.owner(), contact);
        watch.closed = device.isHeld(control);
        contact.changed(watch.closed, context.nowNanos());
        watches.add(watch);
        return () -> forget(watch);
    }

    @Override
    public synchronized void onEvent(int type, int code, int value) {
        lostEvents |= type == SYNC && code == DROPPED;
        if (type == KEY || type == RELATIVE || type == ABSOLUTE) {
            take(type, code, value);
        }
    }

    synchronized boolean hasLostEvents() {
        return lostEvents;
    }

    /** Takes the device's word on how things stand, at the start and after events were lost. */
    synchronized void reset(BitSet keys, List<InputLink.Axis> axes) {
        lostEvents = false;
        device.reset(keys, axes);
        watches.stream()
                .filter(watch -> watch.control.type() != RELATIVE)
                .forEach(watch -> watch.set(device.isHeld(watch.control)));
    }

    private void take(int type, int code, int value) {
        int sign = device.take(type, code, value);
        boolean active = type == KEY ? value != 0 : sign != 0;
        boolean used = false;
        for (int i = 0; i < watches.size(); i++) {
            Watch watch = watches.get(i);
            if (watch.control.type() == type && watch.control.code() == code) {
                boolean on = active && watch.control.sign() == sign;
                used |= on;
                if (type != RELATIVE) {
                    watch.set(on);
                } else if (on) {
                    watch.turn(Math.abs((long) value));
                }
            }
        }
        if (active && !used && (unused.type() != type || unused.code() != code || unused.sign() != sign)) {
            unused = new Control(type, code, sign);
            showUnused.wake();
        }
    }

    private synchronized Control unused() {
        return unused;
    }

    private synchronized void forget(Watch watch) {
        watches.remove(watch);
        watch.stepper.cancel();
    }

    private final class Watch {
        private final Control control;
        private final String owner;
        private final Contact contact;
        private final Task stepper = context.task(this::step);

        private boolean closed;
        private boolean stepping;
        private long stepsWaiting;

        Watch(Control control, String owner, Contact contact) {
            this.control = control;
            this.owner = owner;
            this.contact = contact;
        }

        void set(boolean now) {
            if (closed != now) {
                closed = now;
                contact.changed(now, context.nowNanos());
            }
        }

        void turn(long steps) {
            stepsWaiting = Math.min(MOST_STEPS_WAITING, stepsWaiting + steps);
            if (!stepping) {
                stepping = true;
                stepper.wake();
            }
        }

        private void step() {
            synchronized (Controls.this) {
                stepping = (closed || stepsWaiting > 0) && watches.contains(this);
                if (stepping) {
                    stepsWaiting -= closed ? 0 : 1;
                    set(!closed);
                    stepper.at(context.nowNanos() + STEP_NANOS);
                }
            }
        }
    }
}
