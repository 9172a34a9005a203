package dev.pinion.api.driver;

import dev.pinion.api.board.HardwareException;
import java.util.function.Supplier;

/** Notices a sensor that has stopped giving good readings. Use it on the driver's lane. */
public final class Watchdog {
    private final Runnable onReturn;

    private boolean fed;
    private boolean silent = true;

    private Watchdog(DriverContext context, long micros, Runnable onSilence, Runnable onReturn) {
        this.onReturn = onReturn;
        context.every(micros, () -> {
            if (!fed) {
                silent = true;
                onSilence.run();
            }
            fed = false;
        });
    }

    /** Ends the run with a fault after a whole period without {@link #feed}, so that the chip is set up again. */
    public static Watchdog failing(DriverContext context, long micros, Supplier<HardwareException> fault) {
        return new Watchdog(
                context,
                micros,
                () -> {
                    throw fault.get();
                },
                () -> {});
    }

    /**
     * Shows the part as online while it is fed and as waiting otherwise, for a silence that needs no new set-up.
     *
     * @param detail what was found where
     * @param reason what the part waits for
     */
    public static Watchdog waiting(DriverContext context, long micros, String detail, String reason) {
        context.waiting(reason);
        return new Watchdog(context, micros, () -> context.waiting(reason), () -> context.online(detail));
    }

    /** Notes a good reading. */
    public void feed() {
        fed = true;
        if (silent) {
            silent = false;
            onReturn.run();
        }
    }
}
