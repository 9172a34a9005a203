package dev.pinion.ir.samsung;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.PulseDistance;
import dev.pinion.api.ir.Pulses;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Samsung's 20 and 36 bits. Most Samsung TVs use NEC32X instead. A code has the first bit sent as its lowest. */
@Component
public final class Samsung implements IrProtocol {
    private static final int SHORT_ID = 20;
    private static final int LONG_ID = 21;
    private static final int GAP_MICROS = 118_000;
    private static final PulseDistance SHORT = new PulseDistance(List.of(4512, 4512), 564, 564, 1692);
    private static final PulseDistance LONG = new PulseDistance(List.of(4500, 4500), 500, 500, 1500);

    /** A frame of 36 bits rests between its 16 of address and the others. */
    private static final List<Integer> REST = List.of(500, 4500);

    private static final int REST_AT = 2 + 2 * 16;

    @Override
    public Map<Integer, String> names() {
        return Map.of(SHORT_ID, "Samsung20", LONG_ID, "Samsung36");
    }

    @Override
    public int frameGapMicros() {
        return 7000;
    }

    /** Remotes of 36 bits come with either timing. */
    @Override
    public Decoder decoder(Listener listener) {
        return pulses -> listener.heardIf(SHORT_ID, SHORT.decode(pulses, 20))
                || Stream.of(LONG, SHORT).anyMatch(coding -> listener.heardIf(LONG_ID, decodeLong(coding, pulses)));
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        if (code.protocol() == SHORT_ID) {
            return Sender.repeating(1, IrFrame.withGap(38_400, SHORT.encode(code.bits(), 20), GAP_MICROS));
        }
        List<Integer> pulses = new ArrayList<>(LONG.encode(code.bits(), 36));
        if (isRealRemotes(code.bits())) {
            pulses.addAll(REST_AT, REST);
        }
        return Sender.repeating(1, IrFrame.withGap(38_000, pulses, GAP_MICROS));
    }

    /** A real remote ends on its command's complement. Any other code is a Pinscape's, which knows of no rest. */
    private static boolean isRealRemotes(long bits) {
        return ((bits >> 20 ^ bits >> 28) & 0xFF) == 0xFF;
    }

    /** A frame that would not be sent again with its rest is left to be learned raw. */
    private static OptionalLong decodeLong(PulseDistance coding, List<Integer> pulses) {
        int after = REST_AT + REST.size();
        if (pulses.size() < after || !Pulses.near(pulses.get(after - 1), REST.getLast())) {
            return coding.decode(pulses, 36);
        }
        List<Integer> joined = Stream.concat(
                        pulses.stream().limit(REST_AT), pulses.stream().skip(after))
                .toList();
        return coding.decode(joined, 36).stream().filter(Samsung::isRealRemotes).findFirst();
    }
}
