package dev.pinion.tool.setup.rehearsal;

import dev.pinion.api.board.Board;
import dev.pinion.api.board.Hardware;
import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.time.Task;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** One run of a driver, in no time and on the calling thread. Its stop actions, which switch loads, are not run. */
final class DryRun implements DriverContext {
    private static final long NEVER = Long.MAX_VALUE;

    /** Several times the tasks that any chip's set-up takes. */
    private static final int MOST_TASKS = 200;

    private final Board board;
    private final String part;
    private final Map<String, Hardware> hardware = new HashMap<>();
    private final List<Chore> chores = new ArrayList<>();
    private Optional<String> refusal = Optional.empty();
    private long nowNanos;
    private boolean online;

    DryRun(Board board, String part) {
        this.board = board;
        this.part = part;
    }

    /** Runs the driver's tasks until it is online and a condition holds, and tells whether it got there. */
    boolean runUntil(BooleanSupplier ready) {
        for (int done = 0; done < MOST_TASKS && !(online && ready.getAsBoolean()); done++) {
            Optional<Chore> next = chores.stream()
                    .filter(chore -> chore.dueNanos != NEVER)
                    .min(Comparator.comparingLong(chore -> chore.dueNanos));
            if (next.isEmpty()) {
                break;
            }
            nowNanos = Math.max(nowNanos, next.get().dueNanos);
            next.get().cancel();
            next.get().action.run();
        }
        return online && ready.getAsBoolean();
    }

    /** Returns why the board has refused a claim, if it has. */
    Optional<String> refusal() {
        return refusal;
    }

    void release() {
        hardware.values().forEach(Hardware::close);
    }

    @Override
    public Hardware hardware() {
        return hardware(part);
    }

    @Override
    public Hardware hardware(String owner) {
        return hardware.computeIfAbsent(owner, _ -> watched(board.open(owner)));
    }

    @Override
    public long nowNanos() {
        return nowNanos;
    }

    @Override
    public Task task(Runnable action) {
        chores.add(new Chore(action));
        return chores.getLast();
    }

    @Override
    public Task task(String lane, Runnable action) {
        return task(action);
    }

    @Override
    public void lingerUntil(long nanos) {
        nowNanos = Math.max(nowNanos, nanos);
    }

    @Override
    public void onStop(Runnable action) {
        // Nothing has been switched on.
    }

    @Override
    public void online(String detail) {
        online = true;
    }

    @Override
    public void waiting(String reason) {
        // It may come online yet.
    }

    private Hardware watched(Hardware real) {
        InvocationHandler handler = (_, method, arguments) -> {
            try {
                return method.invoke(real, arguments);
            } catch (InvocationTargetException e) {
                if (e.getCause() instanceof HardwareException refused) {
                    refusal = Optional.ofNullable(refused.getMessage());
                }
                throw Objects.requireNonNullElse(e.getCause(), e);
            }
        };
        return (Hardware)
                Proxy.newProxyInstance(Hardware.class.getClassLoader(), new Class<?>[] {Hardware.class}, handler);
    }

    private final class Chore implements Task {
        private final Runnable action;
        private long dueNanos = NEVER;

        Chore(Runnable action) {
            this.action = action;
        }

        @Override
        public void wake() {
            dueNanos = nowNanos;
        }

        @Override
        public void at(long nanos) {
            dueNanos = nanos;
        }

        @Override
        public void cancel() {
            dueNanos = NEVER;
        }
    }
}
