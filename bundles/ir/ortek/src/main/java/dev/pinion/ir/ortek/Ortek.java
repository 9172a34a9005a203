package dev.pinion.ir.ortek;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.Pulses;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.service.component.annotations.Component;

/**
 * Ortek's Media Center remotes. A code is a device above a function, and each press ends with a closing frame. Device
 * 0x14 has seven bits of function, which are 0 in that frame; the others have two bits of position and six of function.
 */
@Component
public final class Ortek implements IrProtocol {
    private static final int ID = 27;
    private static final int SLOT_MICROS = 480;
    private static final String HEADER = "11110";
    private static final String ONE = "01";
    private static final int SHORT_DEVICE = 0x14;
    private static final int LONG_DEVICE = 0x15;
    private static final int FIRST = 0;
    private static final int HELD = 1;
    private static final int CLOSING = 2;

    @Override
    public Map<Integer, String> names() {
        return Map.of(ID, "Ortek MCE");
    }

    @Override
    public int frameGapMicros() {
        return 6000;
    }

    @Override
    public Decoder decoder(Listener listener) {
        AtomicBoolean toggle = new AtomicBoolean();
        return pulses -> {
            String slots = Pulses.toSlots(pulses, SLOT_MICROS);
            int bits = (slots.length() - HEADER.length() + 1) / 2;
            if (!slots.startsWith(HEADER) || (bits != 16 && bits != 17)) {
                return false;
            }
            long value = mirror(
                    Pulses.fromManchester(slots.substring(HEADER.length()), bits, ONE)
                            .orElse(0),
                    bits);
            int device = (int) value & 0x1F;
            int data = (int) value & ((1 << (bits - 4)) - 1);
            if (device != (bits == 16 ? SHORT_DEVICE : LONG_DEVICE) || value != checked(data, bits)) {
                return false;
            }
            int function = bits == 16 ? data >> 5 : data >> 7;
            boolean closing = bits == 16 ? function == 0 : (data >> 5 & 3) == CLOSING;
            listener.heard(new IrCode.Coded(ID, false, device << 8 | function), toggle.get());
            toggle.set(toggle.get() ^ closing);
            return true;
        };
    }

    @Override
    public Sender sender(IrCode.Coded code, boolean toggle) {
        int device = (int) code.bits() >> 8 & 0x1F;
        int function = (int) code.bits() & 0xFF;
        AtomicBoolean closed = new AtomicBoolean();
        return (index, held) -> {
            if (closed.getAndSet(!held)) {
                return Optional.empty();
            }
            int position = index == 0 ? FIRST : held ? HELD : CLOSING;
            int bits = device == SHORT_DEVICE ? 16 : 17;
            int payload = bits == 16 ? (held ? function & 0x7F : 0) : position | (function & 0x3F) << 2;
            String slots = HEADER + Pulses.toManchester(mirror(checked(device | payload << 5, bits), bits), bits, ONE);
            return Optional.of(IrFrame.withGap(38_600, Pulses.fromSlots(slots, SLOT_MICROS), 40_000));
        };
    }

    /** The last four bits are three more than the number of ones before them. */
    private static long checked(int data, int bits) {
        return data | (Integer.bitCount(data) + 3L & 0x0F) << (bits - 4);
    }

    /** The lowest bit is sent first. */
    private static long mirror(long value, int bits) {
        return Long.reverse(value) >>> (Long.SIZE - bits);
    }
}
