package dev.pinion.api.ir;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** What one key of a remote control sends. Its {@code toString} is the form in which settings hold it. */
public sealed interface IrCode {
    /** Reads either form. */
    static Optional<IrCode> parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        if (plain.matches("\\p{XDigit}{1,2}\\.\\p{XDigit}{1,2}\\.\\p{XDigit}{1,16}")) {
            String[] fields = plain.split("\\.", -1);
            int protocol = Integer.parseInt(fields[0], 16);
            boolean dittos = (Integer.parseInt(fields[1], 16) & Coded.DITTOS) != 0;
            return protocol == 0
                    ? Optional.empty()
                    : Optional.of(new Coded(protocol, dittos, Long.parseUnsignedLong(fields[2], 16)));
        }
        List<String> words = List.of(plain.split("\\s+", -1));
        if (!words.getFirst().equals("raw")
                || words.size() < 3
                || !words.stream().skip(1).allMatch(word -> word.matches("\\d{1,7}"))) {
            return Optional.empty();
        }
        List<Integer> numbers = words.stream().skip(1).map(Integer::valueOf).toList();
        return Raw.of(numbers.getFirst(), numbers.subList(1, numbers.size())).map(raw -> raw);
    }

    /**
     * A code in a protocol, with Pinscape's numbers and layouts. It is written {@code ID.FLAGS.BITS}, all in hex.
     *
     * @param dittos whether a held key is repeated by short frames that say only "again"
     */
    record Coded(int protocol, boolean dittos, long bits) implements IrCode {
        /** The flag for dittos. */
        public static final int DITTOS = 0x02;

        /** Tells whether another code is the same key, however it repeats. */
        public boolean isSameKey(Coded other) {
            return protocol == other.protocol && bits == other.bits;
        }

        @Override
        public String toString() {
            return "%X.%X.%X".formatted(protocol, dittos ? DITTOS : 0, bits);
        }
    }

    /** A recording, for a remote that no protocol decodes. It is written {@code raw CARRIER PULSE...}. */
    record Raw(int carrierHertz, List<Integer> pulses) implements IrCode {
        /** The most pulses that a recording holds, which is also what Linux sends at once. */
        public static final int MAX_PULSES = 1023;

        public Raw {
            pulses = List.copyOf(pulses);
        }

        /** Makes a recording that ends on a mark, if the carrier and the pulses are ones that can be sent. */
        public static Optional<Raw> of(int carrierHertz, List<Integer> pulses) {
            List<Integer> toLastMark = Pulses.toLastMark(pulses);
            boolean sendable = carrierHertz >= 20_000
                    && carrierHertz <= 500_000
                    && !toLastMark.isEmpty()
                    && toLastMark.size() <= MAX_PULSES
                    && toLastMark.stream().allMatch(micros -> micros > 0 && micros < IrProtocol.IDLE_MICROS);
            return sendable ? Optional.of(new Raw(carrierHertz, toLastMark)) : Optional.empty();
        }

        @Override
        public String toString() {
            return "raw " + carrierHertz
                    + pulses.stream().map(micros -> " " + micros).collect(Collectors.joining());
        }
    }
}
