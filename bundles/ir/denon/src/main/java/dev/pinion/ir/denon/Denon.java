package dev.pinion.ir.denon;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.PulseDistance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * Denon's and Sharp's 15 bits: a device, a function, and a bit that is set by Sharp alone, which a code holds as bit
 * 13. Each frame is followed by one with everything but the device inverted.
 */
@Component
public final class Denon implements IrProtocol {
    private static final int ID = 18;
    private static final PulseDistance CODING = new PulseDistance(List.of(), 264, 792, 1848);
    private static final int IS_SECOND = 0x4000;
    private static final int INVERTED = 0x7FE0;
    private static final int GAP_MICROS = 165_000;

    @Override
    public Map<Integer, String> names() {
        return Map.of(ID, "Denon/Sharp");
    }

    @Override
    public int frameGapMicros() {
        return 15_000;
    }

    @Override
    public Decoder decoder(Listener listener) {
        return pulses -> listener.heardIf(
                ID,
                CODING.decode(pulses, 15).stream()
                        .map(value -> value >= IS_SECOND ? value ^ INVERTED : value)
                        .findFirst());
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        long value = code.bits() & (IS_SECOND - 1);
        IrFrame first =
                IrFrame.withPeriod(38_000, CODING.encode(value, 15), 65_000).withLead(GAP_MICROS);
        IrFrame second = IrFrame.withGap(38_000, CODING.encode(value ^ INVERTED, 15), GAP_MICROS);
        return (index, held) ->
                index % 2 == 1 ? Optional.of(second) : Optional.of(first).filter(_ -> held);
    }
}
