package dev.pinion.api.cabinet;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.time.Registration;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** The infrared receiver and emitter. */
@ProviderType
public interface Infrared {
    /**
     * Sends a code once, after any that are waiting.
     *
     * @return why it cannot be sent; empty if it will be
     */
    Optional<String> send(IrCode code);

    /** Like {@link #send}, for a remote's key, as one press that repeats as often as its {@code tv_repeat} says. */
    Optional<String> sendForTvOn(Remote remote);

    /**
     * Starts or stops sending the code of a remote's key, named in full as in {@code remote.mute}, as a button does.
     */
    void press(String remote, boolean down);

    /** Tells whether the code of a remote's key, named in full, is being received. This does not allocate. */
    boolean isHeard(String remote);

    /** Calls a listener with each code that is received, except while one is being learned. */
    Registration onCode(IrProtocol.Listener listener);

    /** Tells whether a code, or the silence around it, is under way. */
    boolean isSending();

    /**
     * Listens for ten seconds at most, in place of any other learner. Codes press no keys meanwhile.
     *
     * @param acceptRaw whether a signal that no protocol decodes ends it too
     * @return how to stop early, without a result
     */
    Registration learn(boolean acceptRaw, Learner learner);

    boolean isLearning();

    /** Returns the {@code [remote.NAME]} tables, in order of number. */
    List<Remote> remotes();

    /** Works out the first code in some pulses, as learning would. Callable from any thread. */
    Optional<IrCode> recognise(List<Integer> pulses, int carrierHertz);

    /** Returns the pulses of one tap of a code; none if its protocol is not loaded. Callable from any thread. */
    List<Integer> pulsesOf(IrCode code);

    /** Names a code's protocol, if it is loaded. Callable from any thread. */
    Optional<String> protocolOf(IrCode code);

    /** Follows a learning, on the loop. */
    @ConsumerType
    @FunctionalInterface
    interface Learner {
        /** Takes each mark and space. A signal ends with a space of {@link IrProtocol#IDLE_MICROS}. */
        default void pulse(boolean mark, int micros) {}

        /** Takes the result; empty if the time ran out, or another learner took over. */
        void learned(Optional<IrCode> code);
    }

    /**
     * One key of a remote control.
     *
     * @param name the name of its table, less {@code remote.}
     * @param code empty until it is learned
     * @param key what receiving it presses
     */
    record Remote(int number, String name, Optional<IrCode> code, Optional<Key> key, boolean sentAtTvOn) {}
}
