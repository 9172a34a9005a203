package dev.pinion.core.ir;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrProtocol;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides what has been learned: the first code, and for some protocols whether the frame after it is a ditto. */
final class Lesson implements Signal.Sink {
    /** Fewer pulses than this are a flicker of a lamp. */
    private static final int FEWEST_RAW_PULSES = 7;

    private final Protocols protocols;
    private final OptionalInt rawCarrierHertz;
    private final Consumer<IrCode> result;
    private IrCode.@Nullable Coded first;
    private boolean over;
    private boolean missedStart;

    /** Creates a lesson that gives one result at most. Without a carrier to assume, it learns nothing raw. */
    Lesson(Protocols protocols, OptionalInt rawCarrierHertz, Consumer<IrCode> result) {
        this.protocols = protocols;
        this.rawCarrierHertz = rawCarrierHertz;
        this.result = result;
    }

    /** Says whether the present signal began before the lesson. What is left of such a one is no whole raw code. */
    void setMissedStart(boolean missed) {
        missedStart = missed;
    }

    @Override
    public void heard(IrCode.Coded code, boolean toggle) {
        // The tail of a frame can pass for a whole one of another protocol.
        boolean waitForSecond =
                missedStart || protocols.of(code).filter(IrProtocol::mayDitto).isPresent();
        if (first != null && first.isSameKey(code)) {
            finish(code);
        } else if (first != null && !missedStart) {
            // Some remotes say "still held" with another code, which does nothing by itself.
            finish(first);
        } else if (!waitForSecond) {
            finish(code);
        } else {
            first = code;
        }
    }

    @Override
    public void ended(List<Integer> pulses) {
        if (missedStart) {
            first = null;
        } else if (first != null) {
            finish(first);
        } else if (rawCarrierHertz.isPresent() && pulses.size() >= FEWEST_RAW_PULSES) {
            IrCode.Raw.of(rawCarrierHertz.getAsInt(), pulses).ifPresent(this::finish);
        }
    }

    private void finish(IrCode code) {
        if (!over) {
            over = true;
            result.accept(code);
        }
    }
}
