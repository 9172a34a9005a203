package dev.pinion.ir.rc5;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.Pulses;
import java.util.Map;
import java.util.OptionalLong;
import org.osgi.service.component.annotations.Component;

/** Philips RC5: a start bit, a field bit, a toggle, an address and a command. A code has 0 for the start and toggle. */
@Component
public final class Rc5 implements IrProtocol {
    private static final int ID = 4;
    private static final int BITS = 14;
    private static final int HALF_BIT_MICROS = 889;
    private static final String ONE = "01";
    private static final int START = 1 << 13;
    private static final int TOGGLE = 1 << 11;
    private static final int CODE = (START - 1) & ~TOGGLE;

    @Override
    public Map<Integer, String> names() {
        return Map.of(ID, "RC5");
    }

    @Override
    public int frameGapMicros() {
        return 6000;
    }

    @Override
    public Decoder decoder(Listener listener) {
        return pulses -> {
            // The start bit's first half is dark, like the silence before it.
            OptionalLong value = Pulses.fromManchester("0" + Pulses.toSlots(pulses, HALF_BIT_MICROS), BITS, ONE);
            value.ifPresent(bits -> listener.heard(new IrCode.Coded(ID, false, bits & CODE), (bits & TOGGLE) != 0));
            return value.isPresent();
        };
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        String slots = Pulses.toManchester(START | (toggle ? TOGGLE : 0) | (code.bits() & CODE), BITS, ONE);
        return Sender.repeating(1, IrFrame.withGap(36_000, Pulses.fromSlots(slots, HALF_BIT_MICROS), 114_000));
    }
}
