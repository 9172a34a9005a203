package dev.pinion.core.ir;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrFrame;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.ir.Pulses;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Sends presses one after another, and paces their frames. It belongs to the loop. */
final class Transmitter {
    private static final int MOST_WAITING = 32;

    /** One press of a key. A tap is a press that was never held. */
    static final class Press {
        private final IrCode code;
        private boolean held;

        Press(IrCode code, boolean held) {
            this.code = code;
            this.held = held;
        }

        void release() {
            held = false;
        }
    }

    private final Scheduler scheduler;
    private final Protocols protocols;
    private final Consumer<IrFrame> emitter;
    private final Deque<Press> waiting = new ArrayDeque<>();
    private final Task step;
    private Runnable next = this::beginPress;
    private boolean sending;
    private boolean toggle;

    Transmitter(Scheduler scheduler, Protocols protocols, Consumer<IrFrame> emitter) {
        this.scheduler = scheduler;
        this.protocols = protocols;
        this.emitter = emitter;
        this.step = scheduler.loop().task(() -> next.run());
    }

    /** Queues a press, or returns false if too many are waiting. One that is held stops repeating for it. */
    boolean add(Press press) {
        if (waiting.size() >= MOST_WAITING) {
            return false;
        }
        waiting.add(press);
        if (!sending) {
            beginPress();
        }
        return true;
    }

    boolean isSending() {
        return sending;
    }

    void close() {
        step.cancel();
    }

    private void beginPress() {
        sending = false;
        while (!sending && !waiting.isEmpty()) {
            Press press = waiting.remove();
            toggle = !toggle;
            protocols
                    .sender(press.code, toggle)
                    .ifPresent(sender -> sender.next(0, true).ifPresent(first -> {
                        sending = true;
                        // The silence first lets a TV finish with whatever else it has just heard.
                        after(first.leadMicros(), () -> emit(press, sender, 0, first));
                    }));
        }
    }

    private void emit(Press press, IrProtocol.Sender sender, int index, IrFrame frame) {
        emitter.accept(frame);
        after(
                Pulses.total(frame.pulses()) + frame.gapMicros(),
                () -> sender.next(index + 1, press.held && waiting.isEmpty())
                        .ifPresentOrElse(following -> emit(press, sender, index + 1, following), this::beginPress));
    }

    private void after(int micros, Runnable action) {
        next = action;
        step.at(scheduler.nowNanos() + micros * 1000L);
    }
}
