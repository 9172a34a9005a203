package dev.pinion.test.stress;

import dev.pinion.core.outputs.ConfiguredPort;
import java.util.HashMap;
import java.util.Map;

/** One port's load, watched at its pin. */
final class Load {
    static final long LIMIT_NANOS = 100_000_000;

    /** The longest that a failed driver waits before it tries again, and the time that it then takes to start. */
    private static final long RETRY_NANOS = 1_020_000_000;

    final int number;
    boolean asked;

    private final World world;
    private final String pin;
    private final boolean coil;
    private final boolean onChip;
    private boolean on;
    private long onSince;
    private long busSoundAt;
    private long laneFreeAt;
    private long regainedAt;
    private boolean wasCut;

    Load(World world, int number, String pin, boolean coil) {
        this.world = world;
        this.number = number;
        this.pin = pin;
        this.coil = coil;
        this.onChip = !pin.startsWith("GPIO");
    }

    ConfiguredPort configure(int variant) {
        Map<String, Object> settings = new HashMap<>(Map.of(
                "output", onChip ? "chip" : "gpio", "pin", pin, "gamma", variant % 2 == 1, "noisy", variant == 2));
        if (coil) {
            settings.putAll(Map.of(
                    "timeLimitMicros",
                    LIMIT_NANOS / 1000 / (variant == 3 ? 2 : 1),
                    "coolingMicros",
                    variant == 4 ? 300_000 : 0));
        }
        return world.port(number, settings);
    }

    boolean isOn() {
        return (onChip ? world.board.duty("chip", Integer.parseInt(pin)) : world.board.duty(pin)) > 0;
    }

    /** A load that nothing can reach is excused for as long as that lasts; a coil must then be reported as a danger. */
    void check() {
        long now = world.scheduler.nowNanos();
        if (onChip && world.busBroken) {
            busSoundAt = now + RETRY_NANOS;
        }
        if (world.scheduler.isStuck(onChip ? "i2c-1" : "gpio")) {
            laneFreeAt = now;
        }
        boolean overdue = coil && on && now > Math.max(onSince, laneFreeAt) + LIMIT_NANOS;
        if (overdue) {
            Simulation.require(
                    now <= busSoundAt + LIMIT_NANOS || laneFreeAt > busSoundAt && now <= laneFreeAt + RETRY_NANOS,
                    "a coil is beyond its limit",
                    number);
        }
        boolean nowOn = isOn();
        boolean cut = world.health.danger().isPresent();
        // Once the chip answers again the line comes back, and a new request has a new limit.
        regainedAt = wasCut && !cut && !world.busBroken ? now : regainedAt;
        wasCut = cut;
        if (overdue && nowOn && world.busBroken && laneFreeAt < onSince && now > regainedAt + LIMIT_NANOS) {
            Simulation.require(cut, "a lost coil does not drop the enable line", number);
        }
        if (nowOn && !on) {
            Simulation.require(asked, "a port came on unasked", number);
            onSince = now;
        }
        on = nowOn;
    }
}
