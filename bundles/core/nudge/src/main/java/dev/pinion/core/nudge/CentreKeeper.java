package dev.pinion.core.nudge;

import dev.pinion.api.settings.Change;
import dev.pinion.api.settings.Settings;
import dev.pinion.api.settings.SettingsException;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Saves a centre that was taken on request, for the next start. */
final class CentreKeeper implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CentreKeeper.class);

    /** Too little to be reported. A PC may ask before each game, and the card need not be written for noise. */
    private static final int SAME_MICRO_G = 1000;

    private final Settings settings;
    private final Lane saving;

    CentreKeeper(Scheduler scheduler, Settings settings) {
        this.settings = settings;
        this.saving = scheduler.lane("settings");
    }

    /** Has a centre saved, off the loop, unless it is as good as the one that the settings have. */
    void keep(Tilt centre, Tilt stored) {
        if (Math.abs(centre.x() - stored.x()) > SAME_MICRO_G || Math.abs(centre.y() - stored.y()) > SAME_MICRO_G) {
            saving.execute(() -> save(List.of(
                    new Change.SetNumber("nudge", "centre_x", centre.x()),
                    new Change.SetNumber("nudge", "centre_y", centre.y()))));
        }
    }

    @Override
    public void close() {
        saving.close();
    }

    private void save(List<Change> changes) {
        try {
            settings.source("calibration")
                    .keep(changes)
                    .ifPresent(host -> LOG.info("nudge: the centre is saved when the {} saves [nudge]", host));
        } catch (SettingsException e) {
            LOG.warn("nudge: the centre was not saved: {}", e.getMessage());
        }
    }
}
