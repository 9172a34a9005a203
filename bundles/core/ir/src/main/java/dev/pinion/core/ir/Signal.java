package dev.pinion.core.ir;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.Pulses;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One signal, from its first mark to the long silence after its last repeat, cut into frames for each protocol. */
final class Signal {
    private static final Logger LOG = LoggerFactory.getLogger(Signal.class);

    /** Takes what a signal holds. */
    interface Sink extends IrProtocol.Listener {
        /** Takes a frame that no protocol has claimed. */
        default void unknown(List<Integer> frame) {}

        /** Takes the signal's first pulses, as many as a recording holds, when it has ended. */
        default void ended(List<Integer> pulses) {}
    }

    /** The frame that is under way for one decoder. */
    private record Cutter(int gapMicros, IrProtocol.Decoder decoder, List<Integer> frame) {}

    private final Sink sink;
    private final List<Cutter> cutters = new ArrayList<>();
    private final List<Integer> pulses = new ArrayList<>();

    Signal(Protocols protocols, Sink sink) {
        this.sink = sink;
        for (IrProtocol protocol : protocols.ranked()) {
            cutters.add(new Cutter(protocol.frameGapMicros(), protocol.decoder(sink), new ArrayList<>()));
        }
        IrProtocol.Decoder rest = frame -> {
            sink.unknown(frame);
            return true;
        };
        cutters.add(new Cutter(Recordings.FRAME_GAP_MICROS, rest, new ArrayList<>()));
    }

    void mark(int micros) {
        append(pulses, true, micros);
        cutters.forEach(cutter -> append(cutter.frame(), true, micros));
    }

    void space(int micros) {
        append(pulses, false, micros);
        endFrames(micros);
        cutters.forEach(cutter -> append(cutter.frame(), false, micros));
    }

    /** Ends the frames for which a silence this long is a gap. */
    void endFrames(int silenceMicros) {
        boolean claimed = false;
        for (Cutter cutter : cutters) {
            List<Integer> frame = cutter.frame();
            if (silenceMicros >= cutter.gapMicros() && !frame.isEmpty()) {
                claimed = claimed || decode(cutter, Pulses.toLastMark(frame));
                frame.clear();
            }
        }
    }

    void end() {
        endFrames(Integer.MAX_VALUE);
        cutters.forEach(cutter -> cutter.decoder().end());
        sink.ended(pulses);
    }

    /** A protocol that throws must not keep a frame from the others. */
    private static boolean decode(Cutter cutter, List<Integer> frame) {
        try {
            return cutter.decoder().frame(frame);
        } catch (Throwable e) {
            LOG.warn("An infrared decoder failed", e);
            return false;
        }
    }

    /** Keeps a list to marks and spaces in turn, from a mark, and to a bounded length. */
    private static void append(List<Integer> list, boolean mark, int micros) {
        boolean inTurn = list.size() % 2 == (mark ? 0 : 1);
        if (inTurn && list.size() < IrCode.Raw.MAX_PULSES) {
            list.add(micros);
        } else if (!inTurn && !list.isEmpty() && list.size() < IrCode.Raw.MAX_PULSES) {
            list.set(list.size() - 1, Math.min(list.getLast() + micros, IrProtocol.IDLE_MICROS - 1));
        }
    }
}
