package dev.pinion.core.power;

import dev.pinion.api.cabinet.Infrared;
import dev.pinion.api.cabinet.TvOn;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The TV ON sequence. The latch forgets when the power goes, so a latch that can be set but was not shows that the
 * power has just come, even if the controller was off as well. It belongs to the loop.
 */
final class TvSequence {
    /** The pace of the sequence, and so the length of each pulse. A TV's button needs about this long. */
    static final long STEP_NANOS = 250_000_000;

    /** The circuit. */
    interface Circuit {
        boolean isLatchSet();

        void driveLatch(boolean high);

        void driveRelay(boolean closed);
    }

    private final Circuit circuit;
    private final Infrared infrared;
    private final Deque<Infrared.Remote> toSend = new ArrayDeque<>();
    private TvOn.Stage stage = TvOn.Stage.IDLE;
    private long countdownNanos;
    private boolean closedByHand;

    TvSequence(Circuit circuit, Infrared infrared) {
        this.circuit = circuit;
        this.infrared = infrared;
    }

    TvOn.Stage stage() {
        return stage;
    }

    void setByHand(boolean closed) {
        closedByHand = closed;
        drive();
    }

    /** Takes one step. With no delay, the sequence stays idle. */
    void step(long delayNanos) {
        boolean set = circuit.isLatchSet();
        stage = delayNanos == 0
                ? TvOn.Stage.IDLE
                : switch (stage) {
                    case IDLE -> set ? TvOn.Stage.IDLE : TvOn.Stage.SETTING_LATCH;
                    case SETTING_LATCH -> TvOn.Stage.TESTING_LATCH;
                    case TESTING_LATCH -> {
                        countdownNanos = delayNanos;
                        yield set ? TvOn.Stage.COUNTDOWN : TvOn.Stage.IDLE;
                    }
                    case COUNTDOWN -> {
                        countdownNanos -= STEP_NANOS;
                        yield !set ? TvOn.Stage.SETTING_LATCH : countdownNanos > 0 ? stage : TvOn.Stage.RELAY;
                    }
                    case RELAY -> {
                        toSend.clear();
                        infrared.remotes().stream()
                                .filter(Infrared.Remote::sentAtTvOn)
                                .forEach(toSend::add);
                        yield TvOn.Stage.SENDING_IR;
                    }
                    case SENDING_IR -> infrared.isSending() || sendNext() ? stage : TvOn.Stage.IDLE;
                };
        drive();
    }

    private boolean sendNext() {
        while (!toSend.isEmpty()) {
            if (infrared.sendForTvOn(toSend.remove()).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void drive() {
        circuit.driveLatch(stage == TvOn.Stage.SETTING_LATCH);
        circuit.driveRelay(closedByHand || stage == TvOn.Stage.RELAY);
    }
}
