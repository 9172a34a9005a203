package dev.pinion.api.ir;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** A family of protocols: a component without settings. Its methods only calculate, and may be called on any thread. */
@ConsumerType
public interface IrProtocol {
    /** A silence this long ends a signal, with all its repeats. */
    int IDLE_MICROS = 131_068;

    /** Names the family's members by their IDs, which are from 1 to 255. */
    Map<Integer, String> names();

    /** Returns the shortest silence that ends a frame. It must be longer than any space within one. */
    int frameGapMicros();

    /** Ranks a family that is a special case of another above it, so that it gets to claim a frame first. */
    default int rank() {
        return 0;
    }

    /** Tells whether learning should look at a second frame, to see whether the remote repeats by dittos. */
    default boolean mayDitto() {
        return false;
    }

    /** Begins to decode a signal. */
    Decoder decoder(Listener listener);

    /**
     * Begins to send a code with one of the family's IDs.
     *
     * @param toggle differs from one press to the next
     */
    Sender sender(IrCode.Coded code, boolean toggle);

    /** Decodes the frames of one signal. */
    @ConsumerType
    @FunctionalInterface
    interface Decoder {
        /** Takes a frame that ends on a mark, and tells whether it is this family's. */
        boolean frame(List<Integer> pulses);

        /** Reports anything that was held back, as the signal has ended. */
        default void end() {}
    }

    /** Takes decoded codes. */
    @ProviderType
    @FunctionalInterface
    interface Listener {
        /**
         * Takes a code.
         *
         * @param code has {@code dittos} set if this frame was a ditto
         * @param toggle the same throughout one press, and different in the next, if the protocol shows that
         */
        void heard(IrCode.Coded code, boolean toggle);

        /** Takes a plain code if there is one, and tells whether there was. */
        default boolean heardIf(int protocol, OptionalLong bits) {
            bits.ifPresent(present -> heard(new IrCode.Coded(protocol, false, present), false));
            return bits.isPresent();
        }
    }

    /** Gives the frames of one press. */
    @ConsumerType
    @FunctionalInterface
    interface Sender {
        /**
         * Returns the next frame, or nothing if the press is over.
         *
         * @param index counts the frames from 0
         * @param held whether the key is still down, as it always is for the first frame
         */
        Optional<IrFrame> next(int index, boolean held);

        /** Sends one frame a least number of times, and then for as long as the key is held. */
        static Sender repeating(int times, IrFrame frame) {
            return (index, held) -> held || index < times ? Optional.of(frame) : Optional.empty();
        }
    }
}
