package dev.pinion.core.plunger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes out of a trace what no hand could do: a jump to some level, and a jump back. */
final class Spikes {
    /** A hand needs longer than this for the whole travel. */
    private static final long HAND_NANOS = 60_000_000;
    /** A filter on the wire spreads a jump over this long at most, and any spring takes longer. */
    private static final long JUMP_NANOS = 6_000_000;
    /** A small jump may be a coarse sensor's step. It is taken for one if it stays for longer than this. */
    private static final long STEP_NANOS = 250_000_000;
    /** With more than these, as from hum on a loose wire, nothing in the trace can be believed. */
    private static final int MOST_SPIKES = 100;

    /** The readings from one index up to another, with no jump among them. */
    private record Piece(int from, int to) {}

    private final Trace trace;
    private final int range;
    private final int leastJump;
    private final long jumpNanos;
    private final List<List<Piece>> runs = new ArrayList<>();

    private Spikes(Trace trace) {
        this.trace = trace;
        this.range = trace.range(0, trace.size());
        this.leastJump = Math.max(Calibration.MIN_TRAVEL / 2, Math.max(range / 50, 8 * trace.noise()));
        this.jumpNanos = Math.max(JUMP_NANOS, trace.usualGapNanos() * 3 / 2);
    }

    static Trace without(Trace trace) {
        Spikes spikes = new Spikes(trace);
        spikes.cut();
        spikes.weed();
        Trace clean = new Trace();
        spikes.runs.stream()
                .flatMap(List::stream)
                .flatMapToInt(piece -> IntStream.range(piece.from(), piece.to()))
                .forEach(i -> clean.add(trace.reading(i), trace.nanos(i)));
        return clean;
    }

    /** Cuts the trace at its jumps. What lies between two that are close together is part of neither side. */
    private void cut() {
        int from = 0;
        for (int i = 1; i <= trace.size(); i++) {
            if (i == trace.size() || isJump(i)) {
                if (trace.nanos(i - 1) - trace.nanos(from) >= JUMP_NANOS) {
                    runs.add(new ArrayList<>(List.of(new Piece(from, i))));
                    joinIfLevel(runs.size() - 1);
                }
                from = i;
            }
        }
    }

    /** The shortest goes first, since the true level between two spikes looks like a spike as well. */
    private void weed() {
        for (int weeded = 0; weeded <= MOST_SPIKES; weeded++) {
            Optional<Integer> spike = IntStream.range(0, runs.size())
                    .filter(this::isSpike)
                    .boxed()
                    .min(Comparator.comparingLong(this::lengthNanos));
            if (spike.isEmpty()) {
                return;
            }
            runs.remove((int) spike.get());
            joinIfLevel(spike.get());
        }
        runs.clear();
    }

    private void joinIfLevel(int run) {
        if (run > 0 && run < runs.size() && Math.abs(stepInto(run)) <= leastJump) {
            runs.get(run - 1).addAll(runs.remove(run));
        }
    }

    private boolean isSpike(int run) {
        boolean atStart = run == 0;
        boolean atEnd = run == runs.size() - 1;
        if ((atStart && atEnd) || (!atStart && !isSudden(run)) || (!atEnd && !isSudden(run + 1))) {
            return false;
        }
        int in = atStart ? -stepInto(run + 1) : stepInto(run);
        int out = atEnd ? -in : stepInto(run + 1);
        int smaller = Math.min(Math.abs(in), Math.abs(out));
        return (in > 0) != (out > 0)
                && 3 * smaller >= Math.max(Math.abs(in), Math.abs(out))
                && (lengthNanos(run) <= STEP_NANOS || smaller > range / 4)
                && runs.get(run).stream().allMatch(piece -> trace.range(piece.from(), piece.to()) < smaller / 2);
    }

    /** A hand is neither that fast, nor at speed from one reading to the next. */
    private boolean isJump(int index) {
        long bySpeed = range * (trace.nanos(index) - trace.nanos(index - 1)) / HAND_NANOS;
        long byNeighbours = leastJump + 2L * Math.min(stepTo(index - 1), stepTo(index + 1));
        return stepTo(index) > Math.max(leastJump, Math.min(bySpeed, byNeighbours));
    }

    private int stepTo(int index) {
        return index < 1 || index >= trace.size() ? 0 : Math.abs(trace.reading(index) - trace.reading(index - 1));
    }

    private boolean isSudden(int run) {
        return trace.nanos(first(run)) - trace.nanos(last(run - 1)) <= jumpNanos;
    }

    private int stepInto(int run) {
        return trace.reading(first(run)) - trace.reading(last(run - 1));
    }

    private long lengthNanos(int run) {
        return trace.nanos(last(run)) - trace.nanos(first(run));
    }

    private int first(int run) {
        return runs.get(run).getFirst().from();
    }

    private int last(int run) {
        return runs.get(run).getLast().to() - 1;
    }
}
