package dev.pinion.core.power;

import dev.pinion.api.cabinet.TvOn;
import java.util.function.Consumer;

/** Stands in for the latch circuit: it can be set only while there is power, and forgets when that goes. */
final class SoftLatch {
    private final Consumer<Boolean> keeper;
    private boolean set;
    private boolean switchedOn;

    /**
     * Creates one.
     *
     * @param switchedOn whether the TVs have been switched on since the power came
     * @param keeper hears when that changes
     */
    SoftLatch(boolean switchedOn, Consumer<Boolean> keeper) {
        this.set = switchedOn;
        this.switchedOn = switchedOn;
        this.keeper = keeper;
    }

    boolean isSet(boolean powered) {
        if (!powered) {
            set = false;
            keep(false);
        }
        return set;
    }

    /** Follows the sequence. Only the switching is kept, so a restart during the countdown starts that again. */
    void follow(TvOn.Stage stage, boolean powered) {
        set |= stage == TvOn.Stage.SETTING_LATCH && powered;
        if (stage == TvOn.Stage.RELAY) {
            keep(true);
        }
    }

    private void keep(boolean now) {
        if (switchedOn != now) {
            switchedOn = now;
            keeper.accept(now);
        }
    }
}
