package dev.pinion.api.driver;

import dev.pinion.api.time.Registration;
import org.jspecify.annotations.Nullable;

/** The bookkeeping of a chip with inputs numbered from 0: who watches which, and what has changed. */
public final class ContactBank implements InputChip {
    private record Watcher(Contact contact, boolean activeLow) {}

    private final DriverContext context;
    private final ChipPins pins;
    private final byte[] levels;
    private final @Nullable Watcher[] watchers;

    /** Creates a bank with eight inputs for each byte. Call {@link #update} once before handing it over. */
    public ContactBank(DriverContext context, int bytes) {
        this.context = context;
        this.pins = new ChipPins(8 * bytes);
        this.levels = new byte[bytes];
        this.watchers = new Watcher[8 * bytes];
    }

    @Override
    public Registration watch(Wire wire, Contact contact) {
        int pin = pins.claim(wire);
        watchers[pin] = new Watcher(contact, wire.activeLow());
        report(pin);
        return () -> {
            watchers[pin] = null;
            pins.release(pin);
        };
    }

    /** Takes the levels that were just read. Input 0 is the lowest bit of the first byte, and 1 is high. */
    public void update(byte[] read) {
        for (int i = 0; i < levels.length; i++) {
            int changed = (levels[i] ^ read[i]) & 0xFF;
            levels[i] = read[i];
            for (; changed != 0; changed &= changed - 1) {
                report(8 * i + Integer.numberOfTrailingZeros(changed));
            }
        }
    }

    private void report(int pin) {
        Watcher watcher = watchers[pin];
        if (watcher != null) {
            boolean high = (levels[pin / 8] >> (pin % 8) & 1) == 1;
            watcher.contact().changed(high != watcher.activeLow(), context.nowNanos());
        }
    }
}
