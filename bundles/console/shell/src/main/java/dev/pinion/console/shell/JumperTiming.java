package dev.pinion.console.shell;

import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import dev.pinion.api.board.Board;
import dev.pinion.api.board.Hardware;
import dev.pinion.api.driver.Driver;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;

/** Times the way from the loop to a pin, and from a pin to the loop, through a jumper between two free pins. */
final class JumperTiming {
    private static final int EDGES = 500;
    private static final long PATIENCE_SECONDS = 10;

    /** A weak pull takes a moment to move a wire. */
    private static final Duration SETTLING = Duration.ofMillis(20);

    /** Long enough for each thread to fall asleep again, as it is before a press. */
    private static final Duration REST = Duration.ofMillis(2);

    private final Board board;
    private final Scheduler scheduler;
    private final String out;
    private final String in;
    private final Semaphore arrived = new Semaphore(0);
    private volatile boolean wanted;
    private volatile long askedNanos;
    private volatile long edgeNanos;
    private volatile long heardNanos;

    JumperTiming(Board board, Scheduler scheduler, String out, String in) {
        this.board = board;
        this.scheduler = scheduler;
        this.out = out;
        this.in = in;
    }

    /** Runs it, and returns the figures. */
    Columns run() throws InterruptedException {
        // Nothing is driven until a weak pull has shown that the pins are joined, and that nothing else holds them.
        if (!levelUnder(PullResistance.PULL_UP) || levelUnder(PullResistance.PULL_DOWN)) {
            throw new IllegalArgumentException(
                    in + " does not follow " + out + "; join the two with a jumper, and take all else off them");
        }
        long[] toPin = new long[EDGES];
        long[] toLoop = new long[EDGES];
        try (Lane pins = scheduler.lane(Driver.GPIO_LANE);
                Hardware hardware = board.open("the jumper test")) {
            DigitalOutput line = hardware.output(out, DigitalState.LOW);
            Task hear = scheduler.loop().task(() -> {
                heardNanos = scheduler.nowNanos();
                arrived.release();
            });
            AtomicBoolean level = new AtomicBoolean();
            hardware.edges(List.of(in), PullResistance.PULL_DOWN, (_, high, nanos) -> {
                if (high == wanted && level.getAndSet(high) != high) {
                    edgeNanos = nanos;
                    hear.wake();
                }
            });
            Task write = pins.task(() -> line.state(wanted ? DigitalState.HIGH : DigitalState.LOW));
            Task ask = scheduler.loop().task(() -> {
                askedNanos = scheduler.nowNanos();
                write.wake();
            });
            try {
                for (int edge = 0; edge < EDGES; edge++) {
                    Thread.sleep(REST);
                    wanted = !wanted;
                    ask.wake();
                    if (!arrived.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                        throw new IllegalArgumentException(
                                "edge " + (edge + 1) + " did not reach " + in + "; is the jumper loose?");
                    }
                    toPin[edge] = edgeNanos - askedNanos;
                    toLoop[edge] = heardNanos - edgeNanos;
                }
            } finally {
                wanted = false;
                pins.run(line::low);
            }
        }
        Columns table = new Columns();
        table.row(EDGES + " edges from " + out + " to " + in, "median", "99%", "most");
        row(table, "output delay, loop to pin", toPin);
        row(table, "edge delay, pin to loop", toLoop);
        return table;
    }

    private boolean levelUnder(PullResistance pull) throws InterruptedException {
        AtomicBoolean level = new AtomicBoolean();
        try (Hardware hardware = board.open("the jumper test")) {
            hardware.edges(List.of(out), pull, (_, _, _) -> {});
            // Claiming the other pin takes its own pull off. The second claim reads the level that it has come to.
            for (int claim = 0; claim < 2; claim++) {
                try (Hardware reader = board.open("the jumper test")) {
                    reader.edges(List.of(in), PullResistance.OFF, (_, high, _) -> level.set(high));
                    Thread.sleep(SETTLING);
                }
            }
            return level.get();
        }
    }

    private static void row(Columns table, String name, long[] nanos) {
        Arrays.sort(nanos);
        IntFunction<String> at = percent -> Math.round(nanos[(nanos.length - 1) * percent / 100] / 1000.0) + " us";
        table.row(name, at.apply(50), at.apply(99), at.apply(100));
    }
}
