package dev.pinion.core.plunger;

import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.PlungerSensor;
import dev.pinion.testkit.DriverRig;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;

/** A modelled rod, whose travel is 0 at rest and 1 at full pull, on a sensor with noise and an unsteady pace. */
final class Rod {
    /** The barrel spring is this many times as quick as the main one. */
    private static final double BARREL = 5;

    private final Random random;
    private final Tracker tracker;
    private final double periodMillis;
    private final double noise;
    private final DoubleUnaryOperator scale;
    private Runnable watcher = () -> {};
    private double millis;
    private double nextMillis;
    private double travel;

    /** A sensor that is only asked about itself, since the rod makes its readings. */
    static class Sensor implements PlungerSensor {
        @Override
        public String lane() {
            return "bus";
        }

        @Override
        public void start(DriverContext context, IntConsumer readings) {
            throw new UnsupportedOperationException("the rod feeds the tracker itself");
        }
    }

    /**
     * Creates one at rest.
     *
     * @param scale gives the reading for a travel
     * @param noise the standard deviation of a reading
     */
    Rod(
            Random random,
            PlungerSensor sensor,
            Map<String, ?> settings,
            DoubleUnaryOperator scale,
            double periodMillis,
            double noise) {
        this.random = random;
        this.tracker = new Tracker(sensor, spec(settings));
        this.scale = scale;
        this.periodMillis = periodMillis;
        this.noise = noise;
    }

    /** Creates one on a linear sensor that is calibrated, from 10000 to 60000. */
    static Rod calibrated(Random random, double periodMillis, double noise) {
        return new Rod(
                random,
                new Sensor(),
                Map.of("rest", 10_000, "pulled", 60_000),
                at -> 10_000 + 50_000 * at,
                periodMillis,
                noise);
    }

    static PlungerSpec spec(Map<String, ?> settings) {
        return PlungerSpec.of(DriverRig.settings(PlungerSettings.class, settings), true);
    }

    Tracker tracker() {
        return tracker;
    }

    double millis() {
        return millis;
    }

    /** Has something run before each reading, when the last one's result has stood until {@link #millis}. */
    void watch(Runnable newWatcher) {
        watcher = newWatcher;
    }

    Rod stay(double forMillis) {
        double here = travel;
        return follow(_ -> here, forMillis);
    }

    /** Moves it as a hand does, gathering speed and losing it again. */
    Rod hand(double to, double forMillis) {
        double from = travel;
        return follow(time -> from + (to - from) * (1 - Math.cos(Math.PI * time / forMillis)) / 2, forMillis);
    }

    /** Lets it go. It bounces off the barrel spring, each time to some share of its height, until it is still. */
    Rod release(double flightMillis, double rebound) {
        double quarter = Math.PI / 2 / flightMillis;
        double first = travel;
        follow(time -> first * Math.cos(quarter * time), flightMillis);
        for (double height = first; height > 0.005; height *= rebound) {
            double last = height;
            follow(time -> -last / BARREL * Math.sin(BARREL * quarter * time), 2 * flightMillis / BARREL);
            follow(time -> last * rebound * Math.sin(quarter * time), 2 * flightMillis);
        }
        travel = 0;
        return this;
    }

    /** Has the sensor read something else for a while, without the rod's moving. */
    Rod fault(int reading, double forMillis) {
        read(_ -> reading, forMillis);
        return this;
    }

    /** Moves it along a travel for each millisecond from now. */
    Rod follow(DoubleUnaryOperator path, double forMillis) {
        read(time -> scale.applyAsDouble(path.applyAsDouble(time)) + noise * random.nextGaussian(), forMillis);
        travel = path.applyAsDouble(forMillis);
        return this;
    }

    private void read(DoubleUnaryOperator readings, double forMillis) {
        double start = millis;
        while (nextMillis < start + forMillis) {
            millis = nextMillis;
            watcher.run();
            long reading = Math.round(readings.applyAsDouble(millis - start));
            long nanos = Math.round(millis * 1e6);
            boolean wraps = tracker.sensor().isRelative();
            tracker.add(wraps ? (int) reading & 0xFFFF : Math.clamp(reading, 0, 65_535), nanos, nanos);
            nextMillis += periodMillis * random.nextDouble(0.9, 1.1);
        }
        millis = start + forMillis;
    }
}
