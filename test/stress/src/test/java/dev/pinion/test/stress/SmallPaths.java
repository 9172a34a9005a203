package dev.pinion.test.stress;

import dev.pinion.api.settings.PinionPart;
import dev.pinion.api.time.Task;
import dev.pinion.api.usb.Personality;
import dev.pinion.core.loop.DriverSupervisor;
import dev.pinion.core.loop.ThreadScheduler;
import dev.pinion.core.outputs.ConfiguredPort;
import dev.pinion.core.outputs.OutputWiring;
import dev.pinion.testkit.HostBench;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.osgi.framework.BundleContext;

/** JMH's benchmarks. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class SmallPaths {
    private final byte[][] messages = new byte[4096][8];
    private final ThreadScheduler scheduler = new ThreadScheduler(Wiring.stub(BundleContext.class, Map.of()));
    private Personality.Conversation pinscape;
    private Task task;

    /** Creates the state. */
    public SmallPaths() {
        Random random = new Random(1);
        for (byte[] message : messages) {
            random.nextBytes(message);
            message[0] = (byte) List.of(200 + random.nextInt(18), 67, 68)
                    .get(random.nextInt(3))
                    .intValue();
            message[message[0] == 67 ? 6 : 1] &= (byte) (message[0] == 67 ? 3 : message[0] == 68 ? 15 : 255);
        }
    }

    /** Puts 128 ports behind a Pinscape, on a real loop. */
    @Setup
    public void wire() {
        World world = new World();
        OutputWiring wiring = World.outputWiring(scheduler, new DriverSupervisor(scheduler));
        for (int port = 1; port <= 128; port++) {
            Wiring.call(
                    wiring,
                    "addPort",
                    world.wiring.create(
                            ConfiguredPort.class,
                            Map.of(
                                    PinionPart.KEY,
                                    "port." + port,
                                    "number",
                                    port,
                                    "pin",
                                    "" + port,
                                    port % 8 == 0 ? "coil" : "gamma",
                                    true)));
        }
        world.wiring.offer(Wiring.call(wiring, "ports"));
        pinscape = world.pinscape().connect(new HostBench());
        task = scheduler.loop().task(() -> {});
    }

    /** One mixed message applied to 128 ports. */
    @Benchmark
    @OperationsPerInvocation(4096)
    public void message() {
        scheduler.loop().run(() -> {
            for (byte[] message : messages) {
                pinscape.receive(message, message.length);
            }
        });
    }

    /** Setting and clearing a deadline, as a coil's limit does. */
    @Benchmark
    @OperationsPerInvocation(4096)
    public void deadline() {
        scheduler.loop().run(() -> {
            for (int i = 0; i < 4096; i++) {
                task.at(Long.MAX_VALUE / 2);
                task.cancel();
            }
        });
    }
}
