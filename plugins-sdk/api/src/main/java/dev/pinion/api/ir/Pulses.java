package dev.pinion.api.ir;

import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures pulses, and converts them to and from slots of equal length, written {@code 1} for mark and {@code 0}. */
public final class Pulses {
    private Pulses() {}

    /** Tells whether a time is as meant. Receivers stretch marks by up to 150 us, however short they are. */
    public static boolean near(int micros, int meantMicros) {
        return Math.abs(micros - meantMicros) <= Math.max(150, meantMicros * 3 / 10);
    }

    /** Tells whether pulses are, one for one, near some others. */
    public static boolean near(List<Integer> pulses, List<Integer> meant) {
        return pulses.size() == meant.size()
                && IntStream.range(0, meant.size()).allMatch(i -> near(pulses.get(i), meant.get(i)));
    }

    /** Returns pulses without a space at their end. */
    public static List<Integer> toLastMark(List<Integer> pulses) {
        return List.copyOf(pulses.size() % 2 == 1 || pulses.isEmpty() ? pulses : pulses.subList(0, pulses.size() - 1));
    }

    public static int total(List<Integer> pulses) {
        return pulses.stream().mapToInt(Integer::intValue).sum();
    }

    /** Cuts pulses into slots, or returns an empty text if one of them is not near a whole number of slots. */
    public static String toSlots(List<Integer> pulses, int slotMicros) {
        StringBuilder slots = new StringBuilder();
        for (int i = 0; i < pulses.size(); i++) {
            double exact = (double) pulses.get(i) / slotMicros;
            int count = (int) Math.round(exact);
            if (count == 0 || Math.abs(exact - count) > 0.45) {
                return "";
            }
            slots.repeat(i % 2 == 0 ? '1' : '0', count);
        }
        return slots.toString();
    }

    /** Joins slots into pulses, from the first mark on. */
    public static List<Integer> fromSlots(String slots, int slotMicros) {
        return Pattern.compile("1+|0+")
                .matcher(slots.replaceFirst("^0+", ""))
                .results()
                .map(run -> run.group().length() * slotMicros)
                .toList();
    }

    /**
     * Writes the low bits of a number, highest first, as two slots each: {@code one} for a 1, and its mirror for a 0.
     */
    public static String toManchester(long value, int bits, String one) {
        String zero = new StringBuilder(one).reverse().toString();
        return IntStream.range(0, bits)
                .mapToObj(i -> (value >> (bits - 1 - i) & 1) == 1 ? one : zero)
                .collect(Collectors.joining());
    }

    /** Reads what {@link #toManchester} writes. A last slot of space cannot be seen, so it may be missing. */
    public static OptionalLong fromManchester(String slots, int bits, String one) {
        String whole = slots.length() == 2 * bits - 1 ? slots + "0" : slots;
        if (!whole.matches("(01|10){" + bits + "}")) {
            return OptionalLong.empty();
        }
        long value = 0;
        for (int i = 0; i < bits; i++) {
            value = value << 1 | (whole.startsWith(one, 2 * i) ? 1 : 0);
        }
        return OptionalLong.of(value);
    }
}
