package dev.pinion.ir.rc6;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.Pulses;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/**
 * Philips RC6: a start bit, a mode, a toggle of double length, an address and a command. A code has 0 for the start and
 * toggle. The longer frames of Media Center remotes are learned raw.
 */
@Component
public final class Rc6 implements IrProtocol {
    private static final int ID = 5;
    private static final int BITS = 21;
    private static final int HALF_BIT_MICROS = 447;
    private static final List<Integer> HEADER = List.of(2695, 895);
    private static final String ONE = "10";
    private static final int START = 1 << 20;
    private static final int TOGGLE = 1 << 16;
    private static final int CODE = (START - 1) & ~TOGGLE;
    private static final Pattern LONG_TOGGLE = Pattern.compile("(1.{7})(.)\\2(.)\\3(.*)");

    @Override
    public Map<Integer, String> names() {
        return Map.of(ID, "RC6");
    }

    @Override
    public int frameGapMicros() {
        return 2650;
    }

    @Override
    public Decoder decoder(Listener listener) {
        return pulses -> {
            if (pulses.size() < 3 || !Pulses.near(pulses.subList(0, 2), HEADER)) {
                return false;
            }
            Matcher slots = LONG_TOGGLE.matcher(Pulses.toSlots(pulses.subList(2, pulses.size()), HALF_BIT_MICROS));
            OptionalLong value =
                    Pulses.fromManchester(slots.matches() ? slots.replaceFirst("$1$2$3$4") : "", BITS, ONE);
            value.ifPresent(bits -> listener.heard(new IrCode.Coded(ID, false, bits & CODE), (bits & TOGGLE) != 0));
            return value.isPresent();
        };
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        String slots = Pulses.toManchester(START | (toggle ? TOGGLE : 0) | (code.bits() & CODE), BITS, ONE)
                .replaceFirst("(.{8})(.)(.)", "$1$2$2$3$3");
        List<Integer> pulses = new ArrayList<>(HEADER);
        pulses.addAll(Pulses.fromSlots(slots, HALF_BIT_MICROS));
        return Sender.repeating(1, IrFrame.withGap(36_000, pulses, 107_000));
    }
}
