package dev.pinion.ir.jvc;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.PulseDistance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.osgi.service.component.annotations.Component;

/** JVC's 16 bits, a device above a function, whose repeats have no header; and the two codings of TCL's JVC sets. */
@Component
public final class Jvc implements IrProtocol {
    private static final int JVC16 = 30;
    private static final int TCL16 = 31;
    private static final int TCL24 = 32;
    private static final PulseDistance FIRST = new PulseDistance(List.of(8400, 4200), 526, 524, 1574);
    private static final PulseDistance REPEAT = new PulseDistance(List.of(), 526, 524, 1574);
    private static final PulseDistance TCL = new PulseDistance(List.of(4000, 4000), 500, 1000, 2000);

    @Override
    public Map<Integer, String> names() {
        return Map.of(JVC16, "JVC16", TCL16, "TCL JVC16", TCL24, "TCL JVC24");
    }

    @Override
    public int frameGapMicros() {
        return 6000;
    }

    @Override
    public Decoder decoder(Listener listener) {
        AtomicLong last = new AtomicLong(-1);
        return pulses -> {
            OptionalLong value = FIRST.decode(pulses, 16);
            // Without its header a frame could be anyone's, so it counts only as a repeat.
            if (value.isPresent() || REPEAT.decode(pulses, 16).equals(OptionalLong.of(last.get()))) {
                last.set(value.orElse(last.get()));
                return listener.heardIf(JVC16, OptionalLong.of(PulseDistance.swapBytes(last.get(), 16)));
            }
            return listener.heardIf(TCL16, TCL.decode(pulses, 16)) || listener.heardIf(TCL24, TCL.decode(pulses, 24));
        };
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        if (code.protocol() != JVC16) {
            return Sender.repeating(
                    1, IrFrame.withGap(38_000, TCL.encode(code.bits(), code.protocol() == TCL16 ? 16 : 24), 8500));
        }
        long value = PulseDistance.swapBytes(code.bits(), 16);
        // JVC's own remotes always send a repeat, and some of its sets wait for one.
        return (index, held) -> Optional.of(index == 0 ? FIRST : REPEAT)
                .filter(_ -> held || index < 2)
                .map(coding -> IrFrame.withPeriod(38_000, coding.encode(value, 16), 58_000)
                        .withLead(130_000));
    }
}
