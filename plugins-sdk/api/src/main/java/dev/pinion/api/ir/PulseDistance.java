package dev.pinion.api.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * The commonest coding: a header, then for each bit, lowest first, a mark and a space whose length is the bit, and a
 * last mark.
 *
 * @param header a mark and a space, or nothing
 */
public record PulseDistance(List<Integer> header, int markMicros, int zeroMicros, int oneMicros) {
    /** NEC's timing, which several makers share. */
    public static final PulseDistance NEC = new PulseDistance(List.of(9000, 4500), 560, 560, 1680);

    public List<Integer> encode(long value, int bits) {
        List<Integer> pulses = new ArrayList<>(header);
        for (int bit = 0; bit < bits; bit++) {
            pulses.add(markMicros);
            pulses.add((value >> bit & 1) == 1 ? oneMicros : zeroMicros);
        }
        pulses.add(markMicros);
        return pulses;
    }

    /** Returns a frame's value if it has this coding and exactly so many bits. */
    public OptionalLong decode(List<Integer> pulses, int bits) {
        if (pulses.size() != header.size() + 2 * bits + 1) {
            return OptionalLong.empty();
        }
        long value = 0;
        for (int bit = 0; bit < bits; bit++) {
            value |= pulses.get(header.size() + 2 * bit + 1) > (zeroMicros + oneMicros) / 2 ? 1L << bit : 0;
        }
        return Pulses.near(pulses, encode(value, bits)) ? OptionalLong.of(value) : OptionalLong.empty();
    }

    /** Converts between the order on the air and a code in which the first byte sent is the highest. */
    public static long swapBytes(long value, int bits) {
        return Long.reverseBytes(value) >>> (Long.SIZE - bits);
    }
}
