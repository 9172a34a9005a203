package dev.pinion.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Task;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ThreadSchedulerTest {
    private final ThreadScheduler scheduler = new ThreadScheduler(Priorities.ORDINARY);

    @AfterEach
    void stop() {
        scheduler.stop();
    }

    @Test
    void tasksRunInOrderAndOneThatThrowsStopsNoOther() {
        List<String> ran = new CopyOnWriteArrayList<>();
        Lane loop = scheduler.loop();
        loop.run(() -> {
            Task twice = loop.task(() -> ran.add("woken twice"));
            twice.wake();
            loop.execute(() -> {
                throw new IllegalStateException("planned");
            });
            loop.execute(() -> ran.add("last"));
            twice.wake();
        });
        assertThat(loop.call(() -> List.copyOf(ran))).containsExactly("woken twice", "last");
    }

    @Test
    void deadlinesRunInOrderAndCanBeMovedOrCancelled() throws InterruptedException {
        BlockingQueue<String> ran = new LinkedBlockingQueue<>();
        Lane loop = scheduler.loop();
        loop.run(() -> {
            long now = scheduler.nowNanos();
            Task moved = loop.task(() -> ran.add("moved"));
            Task cancelled = loop.task(() -> ran.add("cancelled"));
            moved.at(now);
            cancelled.at(now);
            loop.task(() -> ran.add("kept")).at(now + 1_000_000);
            moved.at(now + 2_000_000);
            cancelled.cancel();
        });
        assertThat(List.of(ran.take(), ran.take())).containsExactly("kept", "moved");
    }

    @Test
    void anOutputsWriteGoesBeforeSensorPollsThatAreAlreadyDue() throws InterruptedException {
        BlockingQueue<String> ran = new LinkedBlockingQueue<>();
        Lane bus = scheduler.lane("i2c-1");
        Task write = bus.task(() -> ran.add("coil"));
        bus.run(() -> {
            long now = scheduler.nowNanos();
            bus.task(() -> {
                        ran.add("nudge");
                        write.wake();
                    })
                    .at(now - 2);
            bus.task(() -> ran.add("plunger")).at(now - 1);
        });
        assertThat(List.of(ran.take(), ran.take(), ran.take())).containsExactly("nudge", "coil", "plunger");
    }

    @Test
    void infraredKeepsOffTheChainsProcessorAndThatOfTheInterrupts() {
        assertThat(RealTime.asideFrom(BitSet.valueOf(new long[] {0b1111}))).hasToString("{1, 2}");
        assertThat(RealTime.asideFrom(BitSet.valueOf(new long[] {0b11}))).hasToString("{0}");
        assertThat(RealTime.asideFrom(BitSet.valueOf(new long[] {0b1}))).hasToString("{0}");
    }

    @Test
    void aLaneThatWasInterruptedGoesBackToSleep() throws InterruptedException {
        Lane lane = scheduler.lane("gpio");
        Thread thread = lane.call(Thread::currentThread);
        lane.run(thread::interrupt);
        while (thread.isInterrupted() || thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(1);
        }
        assertThat(lane.call(Thread::currentThread)).isSameAs(thread);
    }

    @Test
    void aStuckLaneDelaysNoOther() {
        CompletableFuture<String> bus = new CompletableFuture<>();
        scheduler.lane("i2c-1").execute(bus::join);
        assertThat(scheduler.lane("spi-0").call(() -> "served")).isEqualTo("served");
        bus.complete("released");
    }

    @Test
    void aSharedThreadEndsWithItsLastUser() throws InterruptedException {
        Lane first = scheduler.lane("i2c-1");
        Lane second = scheduler.lane("i2c-1");
        Thread thread = first.call(Thread::currentThread);
        first.close();
        assertThat(second.call(Thread::currentThread)).isSameAs(thread);
        second.close();
        assertThat(thread.join(Duration.ofSeconds(50))).isTrue();
    }

    @Test
    void noWakeIsLostBetweenThreads() throws InterruptedException {
        Semaphore done = new Semaphore(0);
        AtomicInteger trips = new AtomicInteger();
        Task[] players = new Task[2];
        players[0] = scheduler.lane("a").task(() -> players[1].wake());
        players[1] = scheduler.lane("b").task(() -> {
            if (trips.incrementAndGet() < 20_000) {
                players[0].wake();
            } else {
                done.release();
            }
        });
        players[0].wake();
        done.acquire();
        assertThat(trips).hasValue(20_000);
    }
}
