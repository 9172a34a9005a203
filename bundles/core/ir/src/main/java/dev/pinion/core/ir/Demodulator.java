package dev.pinion.core.ir;

import dev.pinion.api.ir.IrProtocol;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sorts a receiver's pulses into signals. It has no clock: its caller says when it has been quiet. */
final class Demodulator {
    private final Protocols protocols;
    private final Supplier<Signal.Sink> sinks;
    private @Nullable Signal signal;

    Demodulator(Protocols protocols, Supplier<Signal.Sink> sinks) {
        this.protocols = protocols;
        this.sinks = sinks;
    }

    /** Takes a pulse. One that is too long for any remote, be it dark or sunlight, ends the signal. */
    void pulse(boolean mark, int micros) {
        if (micros >= IrProtocol.IDLE_MICROS) {
            end();
        } else if (mark) {
            if (signal == null) {
                signal = new Signal(protocols, sinks.get());
            }
            signal.mark(micros);
        } else if (signal != null) {
            signal.space(micros);
        }
    }

    boolean isInSignal() {
        return signal != null;
    }

    /** Ends the frame that is under way; more may follow. */
    void quiet() {
        if (signal != null) {
            signal.endFrames(Integer.MAX_VALUE);
        }
    }

    void end() {
        Signal ending = signal;
        signal = null;
        if (ending != null) {
            ending.end();
        }
    }
}
