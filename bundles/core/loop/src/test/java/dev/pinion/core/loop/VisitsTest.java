package dev.pinion.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.driver.Supervisor;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Task;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * One thread carries a press from its reader through the loop to the writer, and nothing waits for it where it is held
 * up.
 */
@Timeout(60)
class VisitsTest {
    private final ThreadScheduler scheduler = new ThreadScheduler(Priorities.ORDINARY);
    private final Lane reader = scheduler.lane("usb-out-0");
    private final Lane loop = scheduler.loop();
    private final Lane writer = scheduler.lane("usb-in-0");
    private final CompletableFuture<String> release = new CompletableFuture<>();

    @AfterEach
    void stop() {
        release.complete("over");
        scheduler.stop();
    }

    @Test
    void anIdleChainIsRunByOneThread() {
        assertThat(Stream.generate(() -> Set.copyOf(pass(reader)).size())
                        .filter(threads -> threads == 1)
                        .findFirst())
                .isPresent();
    }

    @Test
    void withAThirdPartysCodeEachLaneKeepsItsThread() {
        scheduler.allowVisits(false);
        List<Thread> first = pass(reader);

        assertThat(first).doesNotHaveDuplicates();
        for (int i = 0; i < 200; i++) {
            assertThat(pass(reader)).isEqualTo(first);
        }
    }

    @Test
    void aBusVisitsTheLoopButNoLaneThatMayWait() {
        Lane bus = scheduler.lane("i2c-1");
        List<Thread> threads = Stream.generate(() -> pass(bus))
                .filter(pass -> pass.get(0).equals(pass.get(1)))
                .findFirst()
                .orElseThrow();

        assertThat(threads.get(2).getName()).isEqualTo("pinion-usb-in-0");
    }

    @Test
    void aDeafPcHoldsUpNeitherTheReaderNorTheLoop() {
        visitUntilInside(writer, release::join);

        assertThat(reader.call(() -> "read")).isEqualTo("read");
        assertThat(loop.call(() -> "decided")).isEqualTo("decided");
        CompletableFuture<String> pin = new CompletableFuture<>();
        reader.execute(() -> loop.execute(() -> scheduler.lane("gpio").execute(() -> pin.complete("off"))));
        assertThat(pin.join()).isEqualTo("off");
    }

    @Test
    void aDeadlineThatAVisitorSetsIsKeptWhileItWaitsElsewhere() {
        CompletableFuture<String> limit = new CompletableFuture<>();
        visitUntilInside(loop, () -> {
            loop.task(() -> limit.complete("cut")).at(scheduler.nowNanos() + 1_000_000);
            writer.execute(release::join);
        });

        assertThat(limit.join()).isEqualTo("cut");
    }

    @Test
    void aVisitorThatIsStuckOnTheLoopIsReplacedOnBothLanes() throws InterruptedException {
        Thread stuck = visitUntilInside(loop, release::join);
        LaneThread lane = named("loop");

        assertThat(lane.takeOver(lane.beat(), () -> {})).isTrue();

        assertThat(pass(reader)).doesNotContain(stuck);
        release.complete("back");
        stuck.join();
        assertThat(pass(reader)).hasSize(3);
    }

    @Test
    void aLaneWhoseVisitorIsOverdueGoesOnWithoutIt() {
        Thread away = visitUntilInside(loop, release::join);

        named("loop").relieveVisitor();

        assertThat(reader.call(Thread::currentThread)).isNotSameAs(away);
        release.complete("back");
        assertThat(pass(reader)).hasSize(3);
    }

    @Test
    void aTaskThatWaitsForTheLoopIsAnswered() {
        assertThat(scheduler.lane("i2c-1").call(() -> loop.call(() -> "answered")))
                .isEqualTo("answered");
    }

    @Test
    void theLoopHearsFromADriverThatIsSlowToStop() {
        CompletableFuture<String> button = new CompletableFuture<>();
        Supervisor.Supervision chip = new DriverSupervisor(scheduler).supervise("input.chip", "i2c-1", context -> {
            context.onStop(release::join);
            context.onStop(() -> loop.execute(() -> button.complete("let go")));
        });
        scheduler.lane("i2c-1").execute(chip::restart);

        assertThat(button.join()).isEqualTo("let go");
    }

    @Test
    void bothThreadsOfAReaderEndWithIt() throws InterruptedException {
        Set<Thread> threads = new HashSet<>();
        while (threads.size() < 2) {
            threads.add(pass(reader).getFirst());
        }

        reader.close();

        for (Thread thread : threads) {
            assertThat(thread.join(Duration.ofSeconds(50))).isTrue();
        }
    }

    @Test
    void underRacesNoWakeIsLostAndNoLaneHasTwoThreadsAtOnce() throws InterruptedException {
        int trips = 5000;
        int[] unguarded = new int[2];
        List<Lane> sources =
                List.of(reader, scheduler.lane("gpio-edges"), scheduler.lane("i2c-1"), scheduler.lane("other"));
        CountDownLatch done = new CountDownLatch(sources.size());
        for (Lane source : sources) {
            AtomicInteger left = new AtomicInteger(trips);
            Task[] begin = new Task[1];
            Task write = writer.task(() -> {
                unguarded[1]++;
                if (left.decrementAndGet() > 0) {
                    begin[0].wake();
                } else {
                    done.countDown();
                }
            });
            Task due = loop.task(write::wake);
            begin[0] = source.task(loop.task(() -> {
                if (unguarded[0]++ % 3 == 0) {
                    due.at(scheduler.nowNanos() + 20_000);
                } else {
                    write.wake();
                }
                if (unguarded[0] % 100 == 0) {
                    named("loop").relieveVisitor();
                }
            })::wake);
            begin[0].wake();
        }

        done.await();

        assertThat(unguarded).containsOnly(trips * sources.size());
    }

    /** Returns the threads that one event passes through. */
    private List<Thread> pass(Lane from) {
        List<Thread> threads = new CopyOnWriteArrayList<>();
        CompletableFuture<List<Thread>> done = new CompletableFuture<>();
        from.execute(() -> {
            threads.add(Thread.currentThread());
            loop.execute(() -> {
                threads.add(Thread.currentThread());
                writer.execute(() -> {
                    threads.add(Thread.currentThread());
                    done.complete(threads);
                });
            });
        });
        return done.join();
    }

    /** Has the reader's thread run an action on the loop or the writer's lane, and returns it once it is there. */
    private Thread visitUntilInside(Lane where, Runnable action) {
        while (true) {
            CompletableFuture<Thread> inside = new CompletableFuture<>();
            Runnable visit = () -> {
                inside.complete(Thread.currentThread());
                if (isReaders(Thread.currentThread())) {
                    action.run();
                }
            };
            reader.execute(() -> loop.execute(where.equals(loop) ? visit : () -> where.execute(visit)));
            if (isReaders(inside.join())) {
                return inside.join();
            }
        }
    }

    private static boolean isReaders(Thread thread) {
        return thread.getName().equals("pinion-usb-out-0");
    }

    private LaneThread named(String name) {
        return scheduler.lanes().stream()
                .filter(lane -> lane.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
