package dev.pinion.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import dev.pinion.api.board.Hardware;
import dev.pinion.api.driver.Supervisor;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Lane;
import dev.pinion.testkit.SimBoard;
import dev.pinion.testkit.VirtualScheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DriverSupervisorTest {
    private final VirtualScheduler clock = new VirtualScheduler();
    private final DriverSupervisor supervisor = new DriverSupervisor(clock);
    private final SimBoard board = new SimBoard(clock, SimBoard.Layout.PI);

    @Test
    void aFailingDriverIsRetriedWithBackOffAndItsClaimsAreReleased() {
        List<Long> startMillis = new ArrayList<>();
        supervisor.setBoard(board);
        Supervisor.Supervision part = supervisor.supervise("nudge", "i2c-1", context -> {
            startMillis.add(context.nowNanos() / 1_000_000);
            context.hardware().i2c(1, 0x1D).readRegister(0);
        });
        clock.advance(3300);
        assertThat(startMillis).containsExactly(0L, 10L, 30L, 70L, 150L, 310L, 630L, 1270L, 2270L, 3270L);
        assertThat(part.status().state()).isEqualTo(PartStatus.State.FAILED);
        assertThat(part.status().reason()).startsWith("I2C 1, 0x1D: no chip answers");
    }

    @Test
    void aDriverWaitsForTheBoardAndIsStoppedBeforeItGoes() {
        Supervisor.Supervision part = supervisor.supervise("output.x", "gpio", context -> {
            DigitalOutput pin = context.hardware().output("GPIO4", DigitalState.HIGH);
            context.onStop(pin::low);
            context.online("here");
        });
        clock.advance(1);
        assertThat(part.status()).isEqualTo(PartStatus.waiting("output.x", "for the board"));
        supervisor.setBoard(board);
        clock.advance(1);
        assertThat(board.duty("GPIO4")).isEqualTo(65535);
        supervisor.unsetBoard(board);
        assertThat(board.duty("GPIO4")).isZero();
    }

    @Test
    @Timeout(60)
    void aStartThatWasOnlySlowLeavesNoClaimInTheWayOfTheNext() throws InterruptedException {
        ThreadScheduler threads = new ThreadScheduler(Priorities.ORDINARY);
        DriverSupervisor real = new DriverSupervisor(threads);
        real.setBoard(board);
        CompletableFuture<Thread> slow = new CompletableFuture<>();
        CompletableFuture<Void> goOn = new CompletableFuture<>();
        Supervisor.Supervision line = real.supervise("safety", "gpio", context -> {
            Hardware hardware = context.hardware();
            slow.complete(Thread.currentThread());
            goOn.join();
            hardware.output("GPIO4", DigitalState.LOW);
            context.online("pulsing");
        });
        Thread stuck = slow.join();
        LaneThread lane = threads.lanes().stream()
                .filter(one -> one.name().equals("gpio"))
                .findFirst()
                .orElseThrow();
        lane.takeOver(lane.beat(), () -> real.busyOn(stuck).orElseThrow().stall(stuck, "stuck"));
        Lane pins = threads.lane("gpio");
        pins.run(() -> {});
        goOn.complete(null);
        stuck.join();

        pins.run(line::restart);
        assertThat(pins.call(line::status)).isEqualTo(PartStatus.online("safety", "pulsing"));
        threads.stop();
    }

    @Test
    void nothingOfAClosedDriverRunsAgain() {
        AtomicInteger beats = new AtomicInteger();
        Supervisor.Supervision part =
                supervisor.supervise("x", "gpio", context -> context.every(1000, beats::incrementAndGet));
        clock.advance(5);
        part.close();
        part.restart();
        clock.advance(5);
        assertThat(beats).hasValue(5);
    }
}
