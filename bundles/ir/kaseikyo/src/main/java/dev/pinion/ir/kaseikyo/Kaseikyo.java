package dev.pinion.ir.kaseikyo;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.PulseDistance;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/**
 * The Japanese makers' common format. A code has the first bit sent as its lowest, and its low 16 bits name the maker.
 * The makers' numbers are Pinscape's, which have their bytes swapped, so real remotes are learned as the generic IDs 6
 * and 7. Correcting them would stop owners' stored codes from matching.
 */
@Component
public final class Kaseikyo implements IrProtocol {
    /** One member of the family; a maker of 0 is any. */
    private record Variant(int id, String name, int bits, int maker) {}

    private static final PulseDistance CODING = new PulseDistance(List.of(3500, 1750), 420, 420, 1300);
    private static final List<Variant> VARIANTS = List.of(
            new Variant(8, "Denon-K", 48, 0x5432),
            new Variant(9, "Fujitsu48", 48, 0x1463),
            new Variant(10, "Fujitsu56", 56, 0x1463),
            new Variant(11, "JVC48", 48, 0x0301),
            new Variant(12, "JVC56", 56, 0x0301),
            new Variant(13, "Mitsubishi-K", 48, 0x23CB),
            new Variant(14, "Panasonic48", 48, 0x0220),
            new Variant(15, "Panasonic56", 56, 0x0220),
            new Variant(16, "Sharp-K", 48, 0xAA5A),
            new Variant(17, "Teac-K", 48, 0x4353),
            new Variant(6, "Kaseikyo48", 48, 0),
            new Variant(7, "Kaseikyo56", 56, 0));

    @Override
    public Map<Integer, String> names() {
        return VARIANTS.stream().collect(Collectors.toMap(Variant::id, Variant::name));
    }

    @Override
    public int frameGapMicros() {
        return 5000;
    }

    @Override
    public Decoder decoder(Listener listener) {
        return pulses -> VARIANTS.stream().anyMatch(variant -> {
            OptionalLong value = CODING.decode(pulses, variant.bits());
            return (variant.maker() == 0 || variant.maker() == (value.orElse(0) & 0xFFFF))
                    && listener.heardIf(variant.id(), value);
        });
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        Variant variant = VARIANTS.stream()
                .filter(v -> v.id() == code.protocol())
                .findFirst()
                .orElseThrow();
        long value = variant.maker() == 0 ? code.bits() : (code.bits() & ~0xFFFFL) | variant.maker();
        return Sender.repeating(1, IrFrame.withGap(38_000, CODING.encode(value, variant.bits()), 173_000));
    }
}
