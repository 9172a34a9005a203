package dev.pinion.lib.core;

import dev.pinion.api.cabinet.Tap;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** The place of the one {@link Tap}, which hears nothing while there is none. One that throws is heard no more. */
public final class TapSlot implements Supplier<Tap> {
    private final AtomicReference<Tap> tap = new AtomicReference<>(Tap.NONE);

    public void set(Tap added) {
        tap.set(new Guarded(added));
    }

    /** Takes a tap away, unless another has already replaced it. */
    public void unset(Tap removed) {
        tap.updateAndGet(now -> now instanceof Guarded guarded && guarded.heard.equals(removed) ? Tap.NONE : now);
    }

    @Override
    public Tap get() {
        return Objects.requireNonNull(tap.get());
    }

    private final class Guarded implements Tap {
        private final Tap heard;

        Guarded(Tap heard) {
            this.heard = heard;
        }

        @Override
        public void contact(String button, boolean closed, long nanos) {
            try {
                heard.contact(button, closed, nanos);
            } catch (RuntimeException | Error e) {
                drop(e);
            }
        }

        @Override
        public void plunger(int position, long nanos) {
            try {
                heard.plunger(position, nanos);
            } catch (RuntimeException | Error e) {
                drop(e);
            }
        }

        @Override
        public void nudge(float x, float y, int samplesPerSecond) {
            try {
                heard.nudge(x, y, samplesPerSecond);
            } catch (RuntimeException | Error e) {
                drop(e);
            }
        }

        @Override
        public void infrared(boolean mark, int micros) {
            try {
                heard.infrared(mark, micros);
            } catch (RuntimeException | Error e) {
                drop(e);
            }
        }

        @Override
        public void message(String usb, byte[] message, int length) {
            try {
                heard.message(usb, message, length);
            } catch (RuntimeException | Error e) {
                drop(e);
            }
        }

        @Override
        public void host(boolean present) {
            try {
                heard.host(present);
            } catch (RuntimeException | Error e) {
                drop(e);
            }
        }

        @Override
        public void level(int port, int level) {
            try {
                heard.level(port, level);
            } catch (RuntimeException | Error e) {
                drop(e);
            }
        }

        private void drop(Throwable thrown) {
            unset(heard);
            Faults.report(thrown);
        }
    }
}
