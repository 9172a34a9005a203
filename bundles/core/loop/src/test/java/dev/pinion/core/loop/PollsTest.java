package dev.pinion.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.driver.Supervisor;
import dev.pinion.api.driver.Transfers;
import dev.pinion.api.time.Task;
import dev.pinion.testkit.VirtualScheduler;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class PollsTest {
    private final VirtualScheduler clock = new VirtualScheduler();
    private final DriverSupervisor supervisor = new DriverSupervisor(clock);
    private final List<Long> micros = new ArrayList<>();

    @Test
    void aPollThatMayComeEarlySharesAnothersWakeUpAndIsNeverLate() {
        supervisor.supervise("plunger", "i2c-1", context -> context.every(4000, () -> {}));
        supervisor.supervise("nudge", "i2c-1", context -> context.atLeastEvery(2500, this::note));

        clock.advance(12);

        assertThat(micros).containsExactly(2500L, 4000L, 6500L, 8000L, 10_500L, 12_000L);
    }

    @Test
    void aloneOnItsLaneItKeepsItsPeriodAndEndsWithItsRun() {
        supervisor.supervise("plunger", "spi-0", context -> context.every(4000, () -> {}));
        Supervisor.Supervision nudge =
                supervisor.supervise("nudge", "i2c-1", context -> context.atLeastEvery(2500, this::note));

        clock.advance(8);
        nudge.close();
        clock.advance(8);

        assertThat(micros).containsExactly(2500L, 5000L, 7500L);
    }

    @Test
    void anOutputGoesBetweenTheTransfersOfAPoll() {
        List<String> bus = new ArrayList<>();
        supervisor.supervise("plunger", "i2c-1", context -> {
            Task coil = context.task(() -> bus.add("coil"));
            Runnable read = () -> {
                bus.add("read");
                coil.wake();
            };
            context.every(1000, Transfers.whenReady(context, () -> bus.add("ask"), read, () -> bus.add("measure")));
        });

        clock.advance(1);

        assertThat(bus).containsExactly("ask", "read", "coil", "measure");
    }

    @Test
    void samplesAreFetchedSinglyUnlessThePollIsBehind() {
        List<Integer> fetched = new ArrayList<>();
        Iterator<Integer> waiting = List.of(0, 2, 9, 1).iterator();
        supervisor.supervise(
                "nudge",
                "i2c-1",
                context -> context.every(1000, Transfers.draining(context, waiting::next, fetched::add)));

        clock.advance(4);

        assertThat(fetched).containsExactly(1, 1, 9, 1);
    }

    private void note() {
        micros.add(clock.nowNanos() / 1000);
    }
}
