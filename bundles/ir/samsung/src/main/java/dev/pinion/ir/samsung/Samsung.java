package dev.pinion.ir.samsung;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.PulseDistance;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Samsung's 20 and 36 bits. Most Samsung TVs use NEC32X instead. A code has the first bit sent as its lowest. */
@Component
public final class Samsung implements IrProtocol {
    private record Variant(int id, int bits, int carrierHertz, PulseDistance coding) {}

    private static final List<Variant> VARIANTS = List.of(
            new Variant(20, 20, 38_400, new PulseDistance(List.of(4512, 4512), 564, 564, 1692)),
            new Variant(21, 36, 38_000, new PulseDistance(List.of(4500, 4500), 500, 500, 1500)));

    @Override
    public Map<Integer, String> names() {
        return Map.of(20, "Samsung20", 21, "Samsung36");
    }

    @Override
    public int frameGapMicros() {
        return 7000;
    }

    @Override
    public Decoder decoder(Listener listener) {
        return pulses -> VARIANTS.stream()
                .anyMatch(variant ->
                        listener.heardIf(variant.id(), variant.coding().decode(pulses, variant.bits())));
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        Variant variant = VARIANTS.get(code.protocol() - 20);
        return Sender.repeating(
                1,
                IrFrame.withGap(variant.carrierHertz(), variant.coding().encode(code.bits(), variant.bits()), 118_000));
    }
}
