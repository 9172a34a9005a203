package dev.pinion.core.ir;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.Pulses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Sends and recognises raw codes, frame by frame. */
final class Recordings {
    /** Longer than the spaces within a frame of any known remote, and shorter than most gaps between frames. */
    static final int FRAME_GAP_MICROS = 20_000;

    private static final int REPEAT_GAP_MICROS = 100_000;

    /** Linux sends at most half a second at once. */
    private static final int LONGEST_FRAME_MICROS = 300_000;

    private Recordings() {}

    static IrProtocol.Sender sender(IrCode.Raw raw) {
        List<IrFrame> frames = frames(raw);
        return (index, held) -> index == 0 || held || index % frames.size() != 0
                ? Optional.of(frames.get(index % frames.size()))
                : Optional.empty();
    }

    /** Tells whether a frame is the recording's longest, which is the one that says most about the key. */
    static boolean matches(IrCode.Raw raw, List<Integer> frame) {
        return frames(raw).stream()
                .map(IrFrame::pulses)
                .max(Comparator.comparingInt(List::size))
                .filter(longest -> Pulses.near(frame, longest))
                .isPresent();
    }

    private static List<IrFrame> frames(IrCode.Raw raw) {
        List<Integer> pulses = raw.pulses();
        List<IrFrame> frames = new ArrayList<>();
        int start = 0;
        for (int space = 1; space <= pulses.size(); space += 2) {
            int gap = space < pulses.size() ? pulses.get(space) : REPEAT_GAP_MICROS;
            List<Integer> frame = pulses.subList(start, space);
            if (gap >= FRAME_GAP_MICROS || Pulses.total(frame) > LONGEST_FRAME_MICROS) {
                frames.add(new IrFrame(raw.carrierHertz(), frame, gap, REPEAT_GAP_MICROS));
                start = space + 1;
            }
        }
        return frames;
    }
}
