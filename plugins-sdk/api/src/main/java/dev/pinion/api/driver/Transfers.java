package dev.pinion.api.driver;

import dev.pinion.api.time.Task;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;

/**
 * Makes a poll of several transfers on a bus, each in a task of its own. An output on that bus then waits for one
 * transfer, not for the whole poll. A poll that is due while the last one is under way is skipped.
 */
public final class Transfers {
    /** With more samples than this waiting, the bus is too full to fetch them one by one. */
    private static final int MOST_SINGLY = 2;

    private final Task next;
    private int left;

    /** {@code step} is given what is left to do, does some of it, and returns how much. */
    private Transfers(DriverContext context, IntUnaryOperator step) {
        next = context.task(() -> goOn(left - step.applyAsInt(left)));
    }

    /** Returns a poll that asks a chip whether it is ready, and if so takes some steps in order. */
    public static Runnable whenReady(DriverContext context, BooleanSupplier ready, Runnable... steps) {
        Runnable[] inOrder = steps.clone();
        return new Transfers(context, left -> {
                    inOrder[inOrder.length - left].run();
                    return 1;
                })
                .after(() -> ready.getAsBoolean() ? inOrder.length : 0);
    }

    /**
     * Returns a poll that asks a chip how many samples it has, and fetches them.
     *
     * @param fetch reads so many: one, unless the poll has fallen behind
     */
    public static Runnable draining(DriverContext context, IntSupplier waiting, IntConsumer fetch) {
        return new Transfers(context, left -> {
                    int count = left > MOST_SINGLY ? left : 1;
                    fetch.accept(count);
                    return count;
                })
                .after(waiting);
    }

    private Runnable after(IntSupplier question) {
        return () -> {
            if (left <= 0) {
                goOn(question.getAsInt());
            }
        };
    }

    private void goOn(int stillLeft) {
        left = stillLeft;
        if (left > 0) {
            next.wake();
        }
    }
}
