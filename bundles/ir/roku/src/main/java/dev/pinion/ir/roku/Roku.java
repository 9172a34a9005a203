package dev.pinion.ir.roku;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.PulseDistance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.osgi.service.component.annotations.Component;

/** Pairs of NEC frames from the address EA C7. The second has the top bit of both command bytes flipped. */
@Component
public final class Roku implements IrProtocol {
    private static final int ID = 29;
    private static final int ADDRESS = 0xEAC7;
    private static final int SECOND_FRAME = 0x8080;
    private static final int PERIOD_MICROS = 108_000;

    @Override
    public Map<Integer, String> names() {
        return Map.of(ID, "TCL Roku");
    }

    @Override
    public int frameGapMicros() {
        return 7000;
    }

    @Override
    public int rank() {
        return 1;
    }

    @Override
    public Decoder decoder(Listener listener) {
        AtomicLong first = new AtomicLong();
        return pulses -> {
            long code =
                    PulseDistance.swapBytes(PulseDistance.NEC.decode(pulses, 32).orElse(0), 32);
            if (code >> 16 != ADDRESS) {
                return false;
            }
            if ((code ^ SECOND_FRAME) != first.get()) {
                first.set(code);
            }
            listener.heard(new IrCode.Coded(ID, false, first.get()), false);
            return true;
        };
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        IrFrame first = IrFrame.withGap(38_000, encode(code.bits()), 37_842).withLead(PERIOD_MICROS);
        IrFrame second = IrFrame.withPeriod(38_000, encode(code.bits() ^ SECOND_FRAME), PERIOD_MICROS);
        return (index, held) ->
                index % 2 == 1 ? Optional.of(second) : Optional.of(first).filter(_ -> held);
    }

    private static List<Integer> encode(long code) {
        return PulseDistance.NEC.encode(PulseDistance.swapBytes(code, 32), 32);
    }
}
