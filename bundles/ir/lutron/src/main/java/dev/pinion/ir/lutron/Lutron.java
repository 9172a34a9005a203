package dev.pinion.ir.lutron;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.Pulses;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Lutron's dimmers, which send plain levels: eight ones, 24 bits in nibbles of odd parity, and four zeros. */
@Component
public final class Lutron implements IrProtocol {
    private static final int ID = 28;
    private static final int BIT_MICROS = 2280;
    private static final long HEADER = 0xFFL << 24;

    /** A remote repeats after just the four zeros, so a held key is one long frame, of which the start will do. */
    private static final Pattern FRAME = Pattern.compile("(1{8}.{24})0000.*");

    @Override
    public Map<Integer, String> names() {
        return Map.of(ID, "Lutron");
    }

    @Override
    public int frameGapMicros() {
        return 7 * BIT_MICROS;
    }

    @Override
    public Decoder decoder(Listener listener) {
        return pulses -> {
            Matcher frame = FRAME.matcher(Pulses.toSlots(pulses, BIT_MICROS) + "0".repeat(7));
            long value = frame.matches() ? Long.parseLong(frame.group(1), 2) : 0;
            return IntStream.range(0, 6).allMatch(nibble -> Long.bitCount(value >> (4 * nibble) & 0xF) % 2 == 1)
                    && listener.heardIf(ID, OptionalLong.of(value << 4));
        };
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        String slots = Long.toBinaryString(HEADER | (code.bits() >> 4 & 0xFFFFFF));
        return Sender.repeating(1, IrFrame.withGap(40_000, Pulses.fromSlots(slots, BIT_MICROS), 16 * BIT_MICROS));
    }
}
