package dev.pinion.ir.sony;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.Pulses;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** Sony's SIRC, in which the length of each mark is the bit. A code has the first bit sent as its lowest. */
@Component
public final class Sony implements IrProtocol {
    private static final Map<Integer, Integer> BITS_BY_ID = Map.of(22, 8, 23, 12, 25, 15, 26, 20);
    private static final int UNIT_MICROS = 600;

    /** Sony's sets act only on a code that they have seen three times. */
    private static final int FRAMES_PER_TAP = 3;

    @Override
    public Map<Integer, String> names() {
        return BITS_BY_ID.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> "Sony" + entry.getValue()));
    }

    @Override
    public int frameGapMicros() {
        return 4000;
    }

    @Override
    public Decoder decoder(Listener listener) {
        return pulses -> BITS_BY_ID.entrySet().stream()
                .anyMatch(variant -> listener.heardIf(variant.getKey(), decode(pulses, variant.getValue())));
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        int bits = Objects.requireNonNull(BITS_BY_ID.get(code.protocol()));
        return Sender.repeating(FRAMES_PER_TAP, IrFrame.withGap(38_000, encode(code.bits(), bits), 45_000));
    }

    private static OptionalLong decode(List<Integer> pulses, int bits) {
        if (pulses.size() != 2 * bits + 1) {
            return OptionalLong.empty();
        }
        long value = 0;
        for (int bit = 0; bit < bits; bit++) {
            value |= pulses.get(2 + 2 * bit) > UNIT_MICROS * 3 / 2 ? 1L << bit : 0;
        }
        return Pulses.near(pulses, Pulses.toLastMark(encode(value, bits)))
                ? OptionalLong.of(value)
                : OptionalLong.empty();
    }

    private static List<Integer> encode(long value, int bits) {
        StringBuilder slots = new StringBuilder("11110");
        for (int bit = 0; bit < bits; bit++) {
            slots.append((value >> bit & 1) == 1 ? "110" : "10");
        }
        return Pulses.fromSlots(slots.toString(), UNIT_MICROS);
    }
}
