package dev.pinion.api.board;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** An infrared emitter. */
@ConsumerType
@FunctionalInterface
public interface IrEmitter {
    /**
     * Sends one frame, and may block for as long as that takes.
     *
     * @param pulses microseconds of mark and space in turn, beginning and ending with a mark
     */
    void send(int carrierHertz, List<Integer> pulses);
}
