package dev.pinion.core.plunger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pinion.api.driver.PlungerSensor;
import dev.pinion.api.settings.Change;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calibrations, over modelled rods. Each case is a sensor's time between readings, in ms, and its noise. */
class CalibrationTest {
    private static final int ROUNDS = 40;
    private static final Map<String, ?> OLD = Map.of("rest", 9000, "pulled", 55_000);

    private final Random random = new Random(2);

    @ParameterizedTest
    @CsvSource({"1,0", "1,150", "4,100", "10,100", "16,50"})
    void untidyHandsAndSpikesDoNotSpoilIt(double period, double noise) {
        for (int round = 0; round < ROUNDS; round++) {
            int rest = random.nextInt(9000, 14_000);
            int pulled = random.nextInt(38_000, 52_000);
            boolean backwards = round % 2 == 0;
            boolean setBackwards = round % 3 == 0;
            double spring = random.nextDouble(period < 10 ? 20 : 40, 80);
            Rod rod = start(
                    new Rod.Sensor(),
                    Map.of("reversed", setBackwards),
                    at -> {
                        double reading = rest + (pulled - rest) * at;
                        return backwards ? 65_535 - reading : reading;
                    },
                    period,
                    noise);
            rod.stay(random.nextDouble(1000));
            for (int pull = 0; pull < 3; pull++) {
                rod.hand(1, random.nextDouble(250, 700)).stay(300);
                spike(rod).stay(300).release(spring, random.nextDouble(0.3));
                switch (random.nextInt(4)) {
                    case 0 -> rod.hand(random.nextDouble(0.1, 0.5), 150).stay(random.nextDouble(1200));
                    case 1 -> rod.stay(400).hand(-0.15, 150).stay(400).hand(0, 150);
                    case 2 -> spike(rod.stay(400)).stay(400);
                    default -> rod.stay(random.nextDouble(100));
                }
            }
            rod.hand(0, 400).stay(Math.max(500, 15_000 - rod.millis()));

            Map<String, Object> learned = learned(rod);
            String what = "round %d: %s".formatted(round, learned);
            assertThat(learned.getOrDefault("reversed", setBackwards)).as(what).isEqualTo(backwards);
            assertThat((double) (long) learned.get("rest")).as(what).isCloseTo(rest, within(noise + 1));
            assertThat((double) (long) learned.get("pulled")).as(what).isCloseTo(pulled, within(2 * noise + 1));
            assertThat(Double.parseDouble(learned.get("release").toString().replace("ms", "")))
                    .as(what)
                    .isCloseTo(spring, within(0.1 * spring + period / 2));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,150", "10,100"})
    void aRunWithNoPullIsRefused(double period, double noise) {
        for (int round = 0; round < ROUNDS; round++) {
            Rod rod = start(new Rod.Sensor(), OLD, at -> 12_000 + 45_000 * at, period, noise)
                    .stay(2000);
            double little = random.nextDouble(0.03, 0.2);
            switch (round % 5) {
                case 0 -> rod.hand(little, 200).stay(400).hand(0, 200);
                case 1 -> rod.hand(-little, 200).stay(400).hand(0, 30);
                case 2 -> rod.hand(little, 200).stay(400).release(40, 0.3);
                case 3 -> rod.fault(65_535, random.nextDouble(20, 3000));
                default -> rod.hand(1, 500);
            }
            rod.stay(15_000 - rod.millis());

            assertThat(rod.tracker().endCalibration().judge())
                    .as("round %d", round)
                    .isInstanceOf(Calibration.Refused.class);
        }
    }

    @Test
    void aRodThatNeverSettlesIsRefused() {
        Rod rod = start(new Rod.Sensor(), OLD, at -> 12_000 + 45_000 * at, 1, 50);
        while (rod.millis() < 14_000) {
            rod.hand(1, 300).stay(500).release(40, 0).hand(0.33, 80).stay(500);
        }

        assertThat(rod.tracker().endCalibration().judge()).isInstanceOf(Calibration.Refused.class);
    }

    @Test
    void aFloatingInputIsRefused() {
        Rod rod = start(new Rod.Sensor(), OLD, _ -> 30_000, 1, 8000).stay(15_000);

        assertThat(rod.tracker().endCalibration().judge()).isInstanceOf(Calibration.Refused.class);
    }

    @Test
    void humOnALooseWireIsRefused() {
        Rod rod = start(new Rod.Sensor(), OLD, _ -> 0, 1, 0);
        while (rod.millis() < 15_000) {
            rod.fault(65_535, 10).stay(10);
        }

        assertThat(rod.tracker().endCalibration().judge()).isInstanceOf(Calibration.Refused.class);
    }

    @Test
    void aPullThatIsBroughtBackByHandCounts() {
        Rod rod = start(new Rod.Sensor(), OLD, at -> 12_000 + 45_000 * at, 1, 0);
        rod.stay(1000).hand(1, 800).stay(11_000).hand(0, 800).stay(1400);

        assertThat(learned(rod)).isEqualTo(Map.of("rest", 12_000L, "pulled", 57_000L));
    }

    @Test
    void aShortTravelCountsIfItIsMeant() {
        Rod rod = start(new Rod.Sensor(), OLD, at -> 30_000 + 4000 * at, 1, 0);
        pullThreeTimes(rod);

        assertThat(learned(rod)).isEqualTo(Map.of("rest", 30_000L, "pulled", 34_000L, "release", "65ms"));
    }

    @Test
    void aSensorThatCountsBackwardsIsLearnedWhole() {
        PlungerSensor counter = new Rod.Sensor() {
            @Override
            public boolean isRelative() {
                return true;
            }
        };
        Rod rod = start(counter, OLD, at -> 500 - 30_000 * at, 1, 0);
        pullThreeTimes(rod);

        assertThat(learned(rod))
                .isEqualTo(Map.of("reversed", true, "rest", 9000L, "pulled", 39_000L, "release", "65ms"));
    }

    /** Reflected light falls with the square of the distance, so most of such a sensor's range is near rest. */
    @Test
    void aSensorThatIsFarFromLinearIsLearned() {
        PlungerSensor proximity = new Rod.Sensor() {
            @Override
            public Span uncalibrated() {
                return new Span(60_000, 63_000);
            }

            @Override
            public double travel(int reading, Span span) {
                return (distance(reading) - distance(span.rest())) / (distance(span.pulled()) - distance(span.rest()));
            }

            private static double distance(int reading) {
                return 1 / Math.sqrt(Math.max(1, 63_000 - reading));
            }
        };
        Rod rod = start(proximity, Map.of(), at -> 63_000 - 3200 / Math.pow(1 + 3 * at, 2), 4, 0);
        rod.stay(500).hand(-0.15, 200).stay(500).hand(0, 200);
        pullThreeTimes(rod);

        assertThat(learned(rod)).isEqualTo(Map.of("rest", 59_800L, "pulled", 62_800L, "release", "65ms"));
    }

    private Rod start(
            PlungerSensor sensor, Map<String, ?> settings, DoubleUnaryOperator scale, double period, double noise) {
        Rod rod = new Rod(random, sensor, settings, scale, period, noise);
        rod.tracker().startCalibration();
        return rod;
    }

    private Rod spike(Rod rod) {
        return rod.fault(random.nextBoolean() ? 0 : 65_535, random.nextDouble(1, 200));
    }

    private static void pullThreeTimes(Rod rod) {
        for (int pull = 0; pull < 3; pull++) {
            rod.stay(1500).hand(1, 500).stay(500).release(65, 0.3).stay(1000);
        }
    }

    private static Map<String, Object> learned(Rod rod) {
        Calibration.Outcome outcome = rod.tracker().endCalibration().judge();
        assertThat(outcome).as(outcome.toString()).isInstanceOf(Calibration.Learned.class);
        Map<String, Object> learned = new HashMap<>();
        for (Change change : ((Calibration.Learned) outcome).changes()) {
            switch (change) {
                case Change.SetFlag flag -> learned.put(flag.key(), flag.value());
                case Change.SetNumber number -> learned.put(number.key(), number.value());
                case Change.SetText text -> learned.put(text.key(), text.value());
                default -> throw new AssertionError(change);
            }
        }
        return learned;
    }
}
