package dev.pinion.core.plunger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.time.Registration;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Launches, over modelled rods. Each case is a sensor's time between readings, in ms, and its noise. */
class LaunchTest {
    private static final int ROUNDS = 200;

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1,0", "1,60", "1,250", "2.5,100", "4,100", "10,0", "10,150", "16,100"})
    void equalPullsGiveEqualLaunches(double period, double noise) {
        for (int round = 0; round < ROUNDS; round++) {
            double pull = random.nextDouble(0.25, 1);
            double spring = random.nextDouble(20, 80);
            Rod rod = Rod.calibrated(random, period, noise)
                    .stay(100)
                    .hand(pull, 400)
                    .stay(random.nextDouble(200, 300));
            Game game = new Game(rod, random);
            rod.stay(50).release(spring, random.nextDouble(0.55)).stay(400);

            String what = "round %d: %.2f by a spring of %.1f ms: %s".formatted(round, pull, spring, game.frames());
            double slack = 0.02 * 4096 * pull + 4 * noise * 4096 / 50_000;
            assertThat(-6.0 * game.lowest()).as(what).isCloseTo(4096 * pull, within(slack + 6));
            assertThat((double) game.beforeLowest()).as(what).isCloseTo(4096 * pull, within(1.5 * slack));
            assertThat(game.afterLowest()).as(what).allMatch(position -> Math.abs(position) < 200);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,100", "4,100", "10,100"})
    void aReleaseThatStopsJustShortOfRestCounts(double period, double noise) {
        for (int round = 0; round < ROUNDS; round++) {
            double end = random.nextDouble(0.04);
            double spring = random.nextDouble(20, 80);
            Rod rod = Rod.calibrated(random, period, noise).hand(1, 400).stay(random.nextDouble(200, 300));
            Game game = new Game(rod, random);
            rod.follow(time -> Math.max(end, Math.cos(Math.PI / 2 * time / spring)), spring)
                    .stay(200);

            assertThat(game.lowest()).as("round %d: %s", round, game.frames()).isBetween(-690, -660);
        }
    }

    /** A sensor may be read more often than it measures, and then gives each reading several times. */
    @ParameterizedTest
    @CsvSource({"2,0", "4,0", "5,60", "8,0", "10,60"})
    void aSensorThatRepeatsItselfLaunchesAlike(double measuring, double noise) {
        for (int round = 0; round < ROUNDS; round++) {
            double spring = random.nextDouble(20, 80);
            double phase = random.nextDouble(measuring);
            Rod rod = Rod.calibrated(random, 1, noise).hand(1, 400).stay(200);
            Game game = new Game(rod, random);
            rod.follow(
                            time -> {
                                double measured = Math.floor(time / measuring) * measuring + phase;
                                return Math.max(-0.1, Math.cos(Math.PI / 2 * Math.min(2, measured / spring)));
                            },
                            spring + 30)
                    .hand(0, 20)
                    .stay(200);

            assertThat(game.lowest()).as("round %d: %s", round, game.frames()).isBetween(-690, -660);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,100", "4,100", "10,100"})
    void aRodThatAHandBringsBackLaunchesNothing(double period, double noise) {
        for (int round = 0; round < ROUNDS; round++) {
            double pull = random.nextDouble(0.2, 1);
            double millis = random.nextDouble(200, 1500);
            Rod rod = Rod.calibrated(random, period, noise).hand(pull, 400).stay(200);
            Game game = new Game(rod, random);
            if (round % 2 == 0) {
                rod.hand(0, millis).stay(100);
            } else {
                rod.follow(time -> pull * (1 - time / millis), millis).stay(100);
            }

            assertThat(game.lowest()).as("round %d: %s", round, game.frames()).isGreaterThan(-50);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,100", "4,100", "10,100", "16,100"})
    void aDropoutMovesNothing(double period, double noise) {
        for (int round = 0; round < ROUNDS; round++) {
            double pull = round % 4 == 0 ? 0 : random.nextDouble(0.9);
            Rod rod = Rod.calibrated(random, period, noise).hand(pull, 400).stay(300);
            IntSummaryStatistics positions = new IntSummaryStatistics();
            IntSummaryStatistics speeds = new IntSummaryStatistics();
            rod.watch(() -> {
                positions.accept(rod.tracker().position());
                positions.accept(rod.tracker().motion().position());
                speeds.accept(rod.tracker().motion().speed());
            });
            for (int fault = 0; fault < 3; fault++) {
                rod.fault(round % 3 == 0 ? 65_535 : 0, random.nextDouble(1, 100))
                        .stay(random.nextDouble(20, 100));
            }
            rod.fault(random.nextInt(1000, 7000), 2).stay(200);

            assertThat(positions.getMax() - positions.getMin())
                    .as("round %d", round)
                    .isLessThan(100);
            assertThat(speeds.getMin()).as("round %d", round).isGreaterThan(-400);
        }
    }

    @Test
    void aDropoutThatAFilterSpreadsLaunchesNothing() {
        for (int round = 0; round < ROUNDS; round++) {
            double lag = random.nextDouble(0.3, 4);
            Rod rod = Rod.calibrated(random, 1, 50).hand(0.8, 400).stay(300);
            Game game = new Game(rod, random);
            rod.follow(time -> Math.exp(-time / lag) - 0.2, 20).follow(time -> 0.8 - Math.exp(-time / lag), 300);

            assertThat(game.lowest()).as("round %d: %s", round, game.frames()).isGreaterThan(3000);
        }
    }

    @Test
    void aDropoutDuringAReleaseLeavesItsLaunchAlone() {
        for (int round = 0; round < ROUNDS; round++) {
            double spring = random.nextDouble(30, 80);
            double at = random.nextDouble(spring * 0.7);
            Rod rod = Rod.calibrated(random, 1, 50).hand(1, 400).stay(300);
            Game game = new Game(rod, random);
            rod.follow(time -> time > at && time < at + 2 ? -1 : Math.cos(Math.PI / 2 * time / spring), spring)
                    .stay(200);

            assertThat(game.lowest()).as("round %d: %s", round, game.frames()).isBetween(-690, -660);
        }
    }

    @Test
    void aLoopThatIsCatchingUpStillShowsTheOvershoot() {
        Tracker tracker = Rod.calibrated(random, 1, 0).hand(1, 400).stay(100).tracker();
        for (int millis = 0; millis < 100; millis++) {
            int reading = 10_000 + (int) (50_000 * Math.cos(Math.PI / 2 * Math.min(1, millis / 40.0)));
            tracker.add(reading, (501 + millis) * 1_000_000L, 600_000_000);
        }

        assertThat(tracker.position()).isBetween(-683, -675);
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,200", "4,150", "10,150"})
    void aPushOrAReleaseIsOnePress(double period, double noise) {
        List<String> keys = new ArrayList<>();
        Buttons buttons = mock(Buttons.class, _ -> {
            keys.add("down");
            return (Registration) () -> keys.add("up");
        });
        Outputs outputs = mock(Outputs.class, withSettings().stubOnly().defaultAnswer(_ -> 255));
        PlungerSpec spec = Rod.spec(Map.of("launchPort", 1));
        for (int round = 0; round < 20; round++) {
            LaunchButton launch = new LaunchButton(buttons, outputs);
            Rod rod = Rod.calibrated(random, period, noise);
            Tracker tracker = rod.tracker();
            rod.watch(() ->
                    launch.follow(tracker.position(), tracker.isJustReleased(), Math.round(rod.millis() * 1e6), spec));
            rod.stay(100).fault(0, 20).stay(100);
            assertThat(keys).isEmpty();

            if (round % 2 == 0) {
                // The push distance is 0.021 of the travel, and the hand trembles about it.
                rod.hand(-0.021, 200)
                        .follow(time -> -0.021 - 0.004 * Math.sin(time / 20), 1000)
                        .hand(0, 200)
                        .stay(100);
            } else {
                rod.hand(1, 300)
                        .stay(100)
                        .release(random.nextDouble(20, 80), 0.5)
                        .stay(300);
            }

            assertThat(keys).as("round %d", round).containsExactly("down", "up");
            keys.clear();
        }
    }
}
