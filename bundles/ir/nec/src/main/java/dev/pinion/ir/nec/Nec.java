package dev.pinion.ir.nec;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.PulseDistance;
import dev.pinion.api.ir.Pulses;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** NEC's 32 and 48 bits, and the variant with a short header. A code has the first byte sent as its highest. */
@Component
public final class Nec implements IrProtocol {
    /** One member of the family. */
    private record Variant(int id, PulseDistance coding, int bits) {
        /** The short header has no ditto of its own, so its dittos are frames of just the code's first bit. */
        List<Integer> ditto(long code) {
            return id == NEC32X ? coding.encode(code >> 24, 1) : List.of(9000, 2250, 560);
        }
    }

    private static final int NEC32X = 2;
    private static final int CARRIER_HERTZ = 38_000;
    private static final int PERIOD_MICROS = 108_000;
    private static final List<Variant> VARIANTS = List.of(
            new Variant(1, PulseDistance.NEC, 32),
            new Variant(NEC32X, new PulseDistance(List.of(4500, 4500), 560, 560, 1680), 32),
            new Variant(3, PulseDistance.NEC, 48));

    @Override
    public Map<Integer, String> names() {
        return Map.of(1, "NEC32", NEC32X, "NEC32X", 3, "NEC48");
    }

    @Override
    public int frameGapMicros() {
        return 7000;
    }

    @Override
    public boolean mayDitto() {
        return true;
    }

    @Override
    public Decoder decoder(Listener listener) {
        return new Decoder() {
            private IrCode.@Nullable Coded last;

            @Override
            public boolean frame(List<Integer> pulses) {
                if (last != null && isDitto(pulses, last)) {
                    listener.heard(new IrCode.Coded(last.protocol(), true, last.bits()), false);
                    return true;
                }
                for (Variant variant : VARIANTS) {
                    OptionalLong value = variant.coding().decode(pulses, variant.bits());
                    if (value.isPresent()) {
                        last = new IrCode.Coded(
                                variant.id(), false, PulseDistance.swapBytes(value.getAsLong(), variant.bits()));
                        listener.heard(last, false);
                        return true;
                    }
                }
                return false;
            }
        };
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        Variant variant = VARIANTS.get(code.protocol() - 1);
        List<Integer> whole =
                variant.coding().encode(PulseDistance.swapBytes(code.bits(), variant.bits()), variant.bits());
        return (index, held) -> Optional.of(index > 0 && code.dittos() ? variant.ditto(code.bits()) : whole)
                .filter(_ -> held)
                .map(pulses -> IrFrame.withPeriod(CARRIER_HERTZ, pulses, PERIOD_MICROS));
    }

    /** Remotes do not agree on the one bit of a short ditto, so either will do. */
    private static boolean isDitto(List<Integer> pulses, IrCode.Coded last) {
        Variant variant = VARIANTS.get(last.protocol() - 1);
        return Pulses.near(pulses, variant.ditto(0)) || Pulses.near(pulses, variant.ditto(-1));
    }
}
