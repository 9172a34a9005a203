package dev.pinion.test.exam;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import dev.pinion.api.sim.SimulatedCabinet;
import dev.pinion.api.sim.SimulatedHost;
import dev.pinion.api.status.PartStatus;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A game in progress, on the parts that a test leaves alone. It keeps one button held and one port on, taps another
 * button and blinks another port, and notes anything that is lost or flickers.
 */
final class Traffic implements AutoCloseable {
    private final SimulatedCabinet cabinet;
    private final SimulatedHost host;

    private final List<String> disturbances = new CopyOnWriteArrayList<>();
    private final AtomicInteger rounds = new AtomicInteger();
    private final FutureTask<Boolean> player = new FutureTask<>(this::play);
    private volatile int buttons;
    private volatile int plunger;
    private volatile boolean started;
    private volatile boolean stopping;

    Traffic(Running running) throws Exception {
        cabinet = running.service(SimulatedCabinet.class);
        host = running.service(SimulatedHost.class);

        host.onReport(this::look);
        running.awaitState("usb.pinscape", PartStatus.State.ONLINE);
        cabinet.setPin("GPIO5", false);
        // Ports 1, 3, 4 and 6 on, with port 3 at half. The blinking below uses the switches of an LedWiz.
        host.send(0, new byte[] {48, 48, 24, 48, 48, 48, 48, 48});
        switches(false);
        Running.await(1, () -> buttons);
        Running.await(65535, () -> cabinet.duty("GPIO20"));
        started = true;
        Thread.ofPlatform().start(player);
        flow();
    }

    int buttons() {
        return buttons;
    }

    int plunger() {
        return plunger;
    }

    /** Lets a few more rounds pass. */
    void flow() throws Exception {
        int wanted = rounds.get() + 3;
        Running.await(true, () -> rounds.get() >= wanted || player.isDone());
    }

    @Override
    public void close() throws ExecutionException, TimeoutException {
        stopping = true;
        try {
            assertTrue(player.get(2, TimeUnit.MINUTES));
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        started = false;
        assertEquals(List.of(), disturbances.stream().distinct().toList());
        assertEquals("enumerations", 1, host.enumerations());
    }

    private void look(int number, byte[] report, int length) {
        if (number == 0) {
            buttons = report[4];
            plunger = report[13] << 8 | (report[12] & 0xFF);
            if (started && ((buttons & 1) == 0 || cabinet.duty("GPIO20") == 0)) {
                disturbances.add("the held button or the steady port dropped out");
            }
        }
    }

    private boolean play() throws Exception {
        while (!stopping) {
            for (boolean on : List.of(true, false)) {
                cabinet.setPin("GPIO6", !on);
                switches(on);
                Running.await(on, () -> (buttons & 2) != 0);
                Running.await(on, () -> cabinet.duty("GPIO21") > 0);
            }
            rounds.incrementAndGet();
        }
        return true;
    }

    private void switches(boolean blink) {
        host.send(0, new byte[] {64, (byte) (0b101101 | (blink ? 0b10 : 0)), 0, 0, 0, 2, 0, 0});
    }
}
