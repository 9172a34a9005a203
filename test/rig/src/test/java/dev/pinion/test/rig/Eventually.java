package dev.pinion.test.rig;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;

/** Waits for something to become true. The limit only ends a failing test: emulation says nothing about speed. */
final class Eventually {
    private static final Duration LIMIT = Duration.ofMinutes(3);

    /** Assertions that may not hold yet. */
    interface Check {
        void run() throws Exception;
    }

    private Eventually() {}

    static void holds(Check check) throws Exception {
        Instant end = Instant.now().plus(LIMIT);
        while (true) {
            try {
                check.run();
                return;
            } catch (AssertionError | IOException e) {
                if (Instant.now().isAfter(end)) {
                    throw e;
                }
                Thread.sleep(100);
            }
        }
    }
}
