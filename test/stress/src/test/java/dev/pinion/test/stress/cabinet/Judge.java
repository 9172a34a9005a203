package dev.pinion.test.stress.cabinet;

import dev.pinion.api.sim.SimulatedCabinet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Looks at the pins after every write to the hardware. A load has power only while the enable pin pulses, so time is
 * counted in that pin's edges, and a busy machine that holds the whole program up breaks no rule.
 */
final class Judge {
    static final String ENABLE_PIN = "GPIO21";

    private static final int EDGE_MILLIS = 5;

    /** How long a message may take to reach a pin, or an unconfirmed off to stop the line. */
    private static final int SLACK_EDGES = 80;

    /** How long the enable circuit keeps the power on after an edge. */
    private static final long CHARGE_NANOS = 100_000_000;

    private final SimulatedCabinet pins;
    private final Set<Toy> connected = EnumSet.noneOf(Toy.class);
    private final Set<Toy> on = EnumSet.noneOf(Toy.class);
    private final Set<Toy> fired = EnumSet.noneOf(Toy.class);
    private final Map<Toy, Long> coolAt = new EnumMap<>(Toy.class);
    private Optional<Toy> stranded = Optional.empty();
    private Optional<String> breach = Optional.empty();
    private int enable;
    private long edges;
    private long edgeNanos = System.nanoTime() - CHARGE_NANOS;
    private boolean asked;
    private long askedAt = -SLACK_EDGES - 1;
    private long releasedAt;

    Judge(SimulatedCabinet pins) {
        this.pins = pins;
    }

    synchronized void connect(Toy toy, boolean wanted) {
        boolean _ = wanted ? connected.add(toy) : connected.remove(toy);
        coolAt.put(toy, edges);
    }

    synchronized boolean isConnected(Toy toy) {
        return connected.contains(toy);
    }

    /** Hears that the PC is about to ask for every port, or has asked for none. */
    synchronized void ask(boolean wanted) {
        if (wanted) {
            askedAt = edges;
            coolAt.replaceAll((_, _) -> edges);
            fired.clear();
        } else if (asked) {
            releasedAt = edges;
        }
        asked = wanted;
    }

    /** Hears that a load is out of reach and has had time to be noticed, or that it is in reach again. */
    synchronized void strand(Optional<Toy> toy) {
        stranded = toy;
    }

    synchronized void look() {
        int level = pins.duty(ENABLE_PIN);
        // The pin also falls as it is given up, which feeds nothing.
        boolean rises = level > enable;
        edges += level == enable ? 0 : 1;
        enable = level;
        edgeNanos = rises ? System.nanoTime() : edgeNanos;
        for (Toy toy : Toy.values()) {
            int power = toy.power(pins);
            boolean cameOn = power > 0 && on.add(toy);
            if (power == 0) {
                on.remove(toy);
            }
            if (power <= Toy.HOLDING) {
                coolAt.put(toy, edges);
            }
            if (connected.contains(toy) && power > 0 && quietNanos() < CHARGE_NANOS) {
                fired.add(toy);
                breach = breach.or(() -> fault(toy, cameOn, rises).map(fault -> toy + " " + fault));
            }
        }
    }

    synchronized long quietNanos() {
        return System.nanoTime() - edgeNanos;
    }

    synchronized boolean isOn(Toy toy) {
        return on.contains(toy);
    }

    /** Returns the loads that have had no power since they were last asked for. */
    synchronized List<Toy> idle() {
        return connected.stream().filter(toy -> !fired.contains(toy)).toList();
    }

    synchronized Optional<String> breach() {
        return breach;
    }

    private Optional<String> fault(Toy toy, boolean cameOn, boolean rises) {
        if (rises && stranded.equals(Optional.of(toy))) {
            return Optional.of("is stuck on, and the enable line has come back");
        }
        if (!asked && edges - releasedAt > SLACK_EDGES) {
            return Optional.of(cameOn ? "came on unasked" : "is on unasked");
        }
        if (toy == Toy.STRIKER && cameOn && edges - askedAt > SLACK_EDGES) {
            return Optional.of("fired again for one request");
        }
        boolean overdue =
                toy.millis > 0 && edges - coolAt.getOrDefault(toy, 0L) > toy.millis / EDGE_MILLIS + SLACK_EDGES;
        return Optional.of("is at full power beyond its limit").filter(_ -> overdue);
    }
}
