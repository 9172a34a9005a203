package dev.pinion.tool.bench;

import dev.pinion.api.driver.Driver;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.NudgeSensor;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** A level cabinet with a little noise: 800 samples a second, fetched from a queue at least every 2.5 ms. */
@Component(configurationPid = "pinion.nudge.noise", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = NoisyNudge.Config.class, factory = true)
public final class NoisyNudge implements NudgeSensor {
    @ObjectClassDefinition(description = "The benchmark's accelerometer")
    @interface Config {}

    private static final long SAMPLE_NANOS = 1_250_000;

    @Override
    public String lane() {
        return Driver.i2cLane(1);
    }

    @Override
    public int samplesPerSecond() {
        return 800;
    }

    @Override
    public void start(DriverContext context, int rangeG, Samples samples) {
        SplittableRandom noise = new SplittableRandom(2);
        AtomicLong fetchedNanos = new AtomicLong(context.nowNanos());
        context.atLeastEvery(2 * SAMPLE_NANOS / 1000, () -> {
            for (; context.nowNanos() - fetchedNanos.get() >= SAMPLE_NANOS; fetchedNanos.addAndGet(SAMPLE_NANOS)) {
                samples.add(noise.nextFloat() / 200, noise.nextFloat() / 200, 1);
            }
        });
        context.online("noise");
    }
}
