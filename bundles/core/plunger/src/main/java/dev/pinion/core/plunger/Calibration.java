package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.driver.PlungerSensor;
import dev.pinion.api.settings.Change;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Works out the direction, the rest point, the full pull and the release time from a whole run. Each place where the
 * rod stood still is tried as rest, in each direction. Only a spring tells rest from a pull that was held, so releases
 * decide; without any, the run must have begun and ended at the same place.
 */
final class Calibration {
    static final long DURATION_NANOS = 15_000_000_000L;

    /** With less travel than this, each count of noise would move the plunger on the screen by several steps. */
    static final int MIN_TRAVEL = 1024;

    /** The barrel spring lets the rod in by a fifth of the pull or so, and never this far. */
    static final int FURTHEST_IN = -Plunger.PULLED / 3;

    /** How a run ended. */
    sealed interface Outcome {}

    /** A good calibration, as the changes to the table {@code [plunger]}. */
    record Learned(List<Change> changes) implements Outcome {}

    record Refused(String reason) implements Outcome {}

    private record Guess(boolean reversed, PlungerSensor.Span span, Pauses.Place place, Releases releases) {
        int travel() {
            return span.pulled() - span.rest();
        }
    }

    private static final Comparator<Guess> LIKELIER = Comparator.<Guess, Boolean>comparing(
                    guess -> guess.releases().any())
            .thenComparingInt(guess -> guess.place().ends())
            .thenComparingLong(guess -> guess.place().nanos());

    private final Trace trace;
    private final PlungerSensor sensor;
    private final int mirror;
    private final PlungerSpec old;

    /** Takes a run. {@code mirror} is what a reading and its reverse add up to. */
    Calibration(Trace trace, PlungerSensor sensor, int mirror, PlungerSpec old) {
        this.trace = trace;
        this.sensor = sensor;
        this.mirror = mirror;
        this.old = old;
    }

    /** Judges the run. It asks the sensor for its travel, so it belongs on the loop. */
    Outcome judge() {
        Pauses pauses = new Pauses(Spikes.without(trace));
        if (pauses.range() < Math.max(MIN_TRAVEL, 10 * trace.noise())) {
            return new Refused("the reading moved by only " + pauses.range()
                    + " of 65535, spikes apart; pull the rod fully, and check the sensor");
        }
        return pauses.places().stream()
                .flatMap(place -> Stream.of(false, true).flatMap(reversed -> guess(pauses, place, reversed).stream()))
                .filter(guess -> guess.releases().any() || guess.place().ends() == 2)
                .max(LIKELIER)
                .map(this::accept)
                .orElseGet(() ->
                        new Refused("the rod was not seen to settle at rest; let it go, and leave it for a second"));
    }

    private Optional<Guess> guess(Pauses pauses, Pauses.Place place, boolean reversed) {
        int rest = orient(place.reading(), reversed);
        int pulled = orient(reversed ? pauses.lowest() : pauses.highest(), reversed);
        PlungerSensor.Span span = new PlungerSensor.Span(rest, pulled);
        IntUnaryOperator positionOf = reading -> Tracker.positionOf(sensor, orient(reading, reversed), span);
        if (pulled - rest < MIN_TRAVEL
                || pauses.places().stream().anyMatch(other -> positionOf.applyAsInt(other.reading()) < FURTHEST_IN)) {
            return Optional.empty();
        }
        return Optional.of(new Guess(reversed, span, place, new Releases(trace, positionOf)));
    }

    /** A brush or a push moves the rod a little, but only someone who means it does the same again and again. */
    private Outcome accept(Guess guess) {
        PlungerSensor.Span expected = old.span().orElseGet(sensor::uncalibrated);
        int expectedTravel = expected.pulled() - expected.rest();
        if (3 * guess.travel() < expectedTravel
                && guess.releases().fromFullPull() < (old.span().isPresent() ? 3 : 2)) {
            return new Refused("the reading moved by only %d, where %d was expected; pull the rod fully and let it go,"
                            .formatted(guess.travel(), expectedTravel)
                    + " three times");
        }
        List<Change> changes = new ArrayList<>();
        if (guess.reversed() != old.reversed()) {
            changes.add(new Change.SetFlag("plunger", "reversed", guess.reversed()));
        }
        changes.add(new Change.SetNumber("plunger", "rest", guess.span().rest()));
        changes.add(new Change.SetNumber("plunger", "pulled", guess.span().pulled()));
        guess.releases().millis().ifPresent(ms -> changes.add(new Change.SetText("plunger", "release", ms + "ms")));
        return new Learned(changes);
    }

    private int orient(int reading, boolean reversed) {
        return Math.clamp(reversed ? mirror - reading : reading, 0, PlungerSensor.FULL_SCALE);
    }
}
