package dev.pinion.core.plunger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;

/** Where a rod stood still during a calibration, and how far it went each way. */
final class Pauses {
    /** One place, with all the pauses that were near it. {@code ends} counts the run's first and last among them. */
    record Place(int reading, long nanos, int ends) {}

    private record Pause(int reading, long nanos, int ends) {}

    /** Longer than a bounce lingers at its top, or a hand between letting go and pulling again. */
    private static final long STILL_NANOS = 300_000_000;
    /** A hand keeps the rod at full pull for longer than this, even if it lets go at once. */
    private static final long HELD_NANOS = 25_000_000;

    private final List<Pause> pauses = new ArrayList<>();
    private final IntSummaryStatistics held = new IntSummaryStatistics();
    private final int noise;

    /** Looks through a trace that has no spikes. */
    Pauses(Trace trace) {
        noise = trace.noise();
        for (int from = 0, to = 1; to <= trace.size(); to++) {
            if (to - from >= 3 && trace.nanos(to - 1) - trace.nanos(from) >= HELD_NANOS) {
                held.accept(trace.median(from, to));
                from = (from + to) / 2;
            }
        }
        findPauses(trace, Math.max(range() / 64, 6 * noise));
    }

    int lowest() {
        return steadied(held.getMin());
    }

    int highest() {
        return steadied(held.getMax());
    }

    int range() {
        return held.getCount() == 0 ? 0 : held.getMax() - held.getMin();
    }

    /** Groups the pauses. Friction stops a rod somewhere else each time, so a place is the middle of its pauses. */
    List<Place> places() {
        List<Place> places = new ArrayList<>();
        List<Pause> left = new ArrayList<>(pauses);
        left.sort(Comparator.comparingInt(Pause::reading));
        while (!left.isEmpty()) {
            int centre = Collections.max(left, Comparator.comparingLong(Pause::nanos))
                    .reading();
            List<Pause> near = left.stream()
                    .filter(pause -> Math.abs(pause.reading() - centre) <= range() / 25)
                    .toList();
            left.removeAll(near);
            places.add(new Place(
                    middleOf(near),
                    near.stream().mapToLong(Pause::nanos).sum(),
                    near.stream().mapToInt(Pause::ends).sum()));
        }
        return places;
    }

    /** Returns the reading that the rod spent as long above as below, from pauses in order of reading. */
    private static int middleOf(List<Pause> pauses) {
        long left = pauses.stream().mapToLong(Pause::nanos).sum() / 2;
        int index = 0;
        for (; left > pauses.get(index).nanos(); index++) {
            left -= pauses.get(index).nanos();
        }
        return pauses.get(index).reading();
    }

    /** The extreme of many short medians is off by the noise, so a pause that is as far within that tells better. */
    private int steadied(int extreme) {
        return pauses.stream()
                .map(Pause::reading)
                .min(Comparator.comparingInt(reading -> Math.abs(reading - extreme)))
                .filter(reading -> Math.abs(reading - extreme) <= 3 * noise)
                .orElse(extreme);
    }

    private void findPauses(Trace trace, int width) {
        int from = 0;
        long sum = 0;
        for (int i = 0; i <= trace.size(); i++) {
            if (i > from && (i == trace.size() || Math.abs(trace.reading(i) - sum / (i - from)) > width)) {
                long nanos = trace.nanos(i - 1) - trace.nanos(from);
                if (nanos >= STILL_NANOS) {
                    pauses.add(new Pause(trace.median(from, i), nanos, 0));
                }
                from = i;
                sum = 0;
            }
            sum += i < trace.size() ? trace.reading(i) : 0;
        }
        if (!pauses.isEmpty()) {
            markEnd(0);
            markEnd(pauses.size() - 1);
        }
    }

    private void markEnd(int index) {
        Pause pause = pauses.get(index);
        pauses.set(index, new Pause(pause.reading(), pause.nanos(), pause.ends() + 1));
    }
}
