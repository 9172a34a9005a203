package dev.pinion.core.config;

import dev.pinion.api.status.PartStatus;
import dev.pinion.core.guard.Culprit;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;

/** Watches over loading and configuring, which a third party's constructor, activator or check can hold up for good. */
final class Vigil {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(2500);

    private final BundleContext context;
    private final Runnable onStuck;
    private volatile List<PartStatus> problems = List.of();

    /** Creates one. {@code onStuck} is run in a thread of its own once something is found stuck. */
    Vigil(BundleContext context, Runnable onStuck) {
        this.onStuck = onStuck;
        this.context = context;
    }

    <T> T over(Supplier<T> work) {
        Thread worker = Thread.currentThread();
        Thread watcher = Thread.ofPlatform().name("pinion-vigil").daemon().start(() -> watch(worker));
        try {
            return work.get();
        } finally {
            synchronized (this) {
                watcher.interrupt();
                // An interruption that was meant for the bundle must not end this thread's own work.
                boolean _ = !problems.isEmpty() && Thread.interrupted();
                problems = List.of();
            }
        }
    }

    List<PartStatus> problems() {
        return problems;
    }

    /** Only a thread that two looks find in the same place is stuck. */
    private void watch(Thread worker) {
        try {
            Map<Thread, Culprit> before = Map.of();
            while (true) {
                Thread.sleep(BETWEEN_LOOKS);
                Map<Thread, Culprit> now = new HashMap<>();
                Thread.getAllStackTraces().forEach((thread, stack) -> {
                    if (thread.equals(worker) || isCalledByFelix(stack)) {
                        Culprit.in(stack, context).ifPresent(culprit -> now.put(thread, culprit));
                    }
                });
                before.entrySet().stream()
                        .filter(now.entrySet()::contains)
                        .forEach(stuck -> blame(stuck.getKey(), stuck.getValue()));
                before = now;
            }
        } catch (InterruptedException _) {
            // The work is done.
        }
    }

    private synchronized void blame(Thread thread, Culprit culprit) {
        if (!Thread.currentThread().isInterrupted()) {
            String reason =
                    "it is stuck in " + culprit.place() + ", which holds up every edit; remove its jar and restart";
            problems = List.of(PartStatus.failed(culprit.part(), reason));
            thread.interrupt();
            Thread.ofPlatform().name("pinion-vigil").daemon().start(onStuck);
        }
    }

    private static boolean isCalledByFelix(StackTraceElement[] stack) {
        return Stream.of(stack)
                .anyMatch(frame -> frame.getClassName().matches("org\\.apache\\.felix\\.(scr|framework)\\..*"));
    }
}
