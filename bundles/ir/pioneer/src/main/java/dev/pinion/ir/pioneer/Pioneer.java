package dev.pinion.ir.pioneer;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.PulseDistance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** NEC frames from addresses A0 to AF. A code is an address and a command, or two of those that are sent in turn. */
@Component
public final class Pioneer implements IrProtocol {
    private static final int ID = 19;

    @Override
    public Map<Integer, String> names() {
        return Map.of(ID, "Pioneer");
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
        return new Decoder() {
            // Only the next frame shows whether this one is a whole code. 0 if there is none.
            private long heldBack;

            @Override
            public boolean frame(List<Integer> pulses) {
                long value = PulseDistance.NEC.decode(pulses, 32).orElse(0);
                long part = (value & 0xFF) << 8 | (value >> 16 & 0xFF);
                if (part >> 12 != 0xA || value != onAir(part)) {
                    end();
                    return false;
                }
                if (heldBack == 0) {
                    heldBack = part;
                } else {
                    heldBack = heldBack == part ? part : heldBack << 16 | part;
                    end();
                }
                return true;
            }

            @Override
            public void end() {
                long bits = heldBack;
                heldBack = 0;
                if (bits != 0) {
                    listener.heard(new IrCode.Coded(ID, false, bits), false);
                }
            }
        };
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        long first = code.bits() >> 16 & 0xFFFF;
        return (index, held) -> Optional.of(first != 0 && index % 2 == 0 ? first : code.bits() & 0xFFFF)
                .filter(_ -> held || (first != 0 && index % 2 == 1))
                .map(part -> IrFrame.withPeriod(40_000, PulseDistance.NEC.encode(onAir(part), 32), 108_000));
    }

    /** Each of the two bytes is followed by its complement. */
    private static long onAir(long part) {
        long address = part >> 8;
        long command = part & 0xFF;
        return address | (address ^ 0xFF) << 8 | command << 16 | (command ^ 0xFF) << 24;
    }
}
