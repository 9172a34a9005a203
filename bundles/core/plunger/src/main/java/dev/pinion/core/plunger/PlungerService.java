package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.PlungerSensor;
import dev.pinion.api.driver.Supervisor;
import dev.pinion.api.settings.Change;
import dev.pinion.api.settings.PinionPart;
import dev.pinion.api.settings.Settings;
import dev.pinion.api.settings.SettingsException;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.status.StatusSource;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import dev.pinion.lib.core.LongRing;
import dev.pinion.lib.core.PartNames;
import dev.pinion.lib.core.SensorSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Binds the sensor, brings its readings to the loop, and saves calibrations. */
@Component(immediate = true, configurationPid = "pinion.plunger")
@Designate(ocd = PlungerSettings.class)
public final class PlungerService implements Plunger, StatusSource {
    private static final Logger LOG = LoggerFactory.getLogger(PlungerService.class);

    private final Scheduler scheduler;
    private final Settings settings;
    private final Lane loop;
    private final Lane saving;
    private final SensorSlot<PlungerSensor> slot;
    private final Task endCalibration;
    private PlungerSpec spec;
    private @Nullable Tracker tracker;
    private volatile String note = "";

    @Activate
    public PlungerService(
            @Reference Scheduler scheduler,
            @Reference Supervisor supervisor,
            @Reference Settings settings,
            PlungerSettings config,
            Map<String, ?> properties) {
        this.scheduler = scheduler;
        this.settings = settings;
        this.loop = scheduler.loop();
        this.saving = scheduler.lane("settings");
        this.slot = new SensorSlot<>(supervisor, this::start);
        this.endCalibration = loop.task(this::finishCalibration);
        this.spec = PlungerSpec.of(config, properties.containsKey(PinionPart.KEY));
    }

    @Modified
    void modify(PlungerSettings config, Map<String, ?> properties) {
        PlungerSpec next = PlungerSpec.of(config, properties.containsKey(PinionPart.KEY));
        loop.execute(() -> {
            spec = next;
            if (tracker != null) {
                tracker.configure(next);
            }
        });
    }

    @Deactivate
    void stop() {
        loop.execute(endCalibration::cancel);
        saving.close();
    }

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void setSensor(PlungerSensor sensor, Map<String, ?> properties) {
        slot.set(sensor, PartNames.of(properties));
    }

    void unsetSensor(PlungerSensor sensor) {
        slot.unset(sensor);
    }

    @Override
    public List<PartStatus> statuses() {
        return slot.statuses();
    }

    @Override
    public boolean isEnabled() {
        return spec.enabled();
    }

    @Override
    public int position() {
        return tracker != null && spec.enabled() ? tracker.position() : 0;
    }

    @Override
    public int unprocessedPosition() {
        return tracker != null && spec.enabled() ? tracker.motion().position() : 0;
    }

    @Override
    public int speed() {
        return tracker != null && spec.enabled() ? tracker.motion().speed() : 0;
    }

    @Override
    public void calibrate() {
        if (tracker == null || tracker.reading().isEmpty()) {
            note = "calibration refused: the sensor is not running";
            return;
        }
        note = "";
        tracker.startCalibration(scheduler.nowNanos());
        endCalibration.at(scheduler.nowNanos() + Calibration.DURATION_NANOS);
    }

    @Override
    public Snapshot snapshot() {
        if (tracker == null) {
            PlungerSensor.Span span = spec.span().orElse(PlungerSensor.Span.USUAL);
            return new Snapshot(Optional.empty(), PlungerSensor.FULL_SCALE, span, spec.releaseMicros(), false, note);
        }
        return new Snapshot(
                tracker.reading(),
                tracker.scale(),
                tracker.span(),
                spec.releaseMicros(),
                tracker.isCalibrating(),
                note);
    }

    /** Runs on the sensor's lane. A reading travels as its time in microseconds above its 16 bits. */
    private void start(PlungerSensor sensor, DriverContext context) {
        LongRing readings = new LongRing(256);
        Task drain = loop.task(() -> {
            while (!readings.isEmpty()) {
                long reading = readings.take();
                if (tracker != null) {
                    tracker.add((int) (reading & 0xFFFF), (reading >> 16) * 1000);
                }
            }
        });
        loop.execute(() -> tracker = new Tracker(sensor, spec));
        context.onStop(() -> loop.execute(() -> tracker = null));
        sensor.start(context, value -> {
            readings.offer((context.nowNanos() / 1000) << 16 | Math.clamp(value, 0, PlungerSensor.FULL_SCALE));
            drain.wake();
        });
    }

    private void finishCalibration() {
        Calibration result = tracker == null ? null : tracker.endCalibration().orElse(null);
        if (result == null) {
            conclude("calibration refused: the sensor stopped before it was over");
        } else if (result.pulled() - result.rest() < Calibration.MIN_TRAVEL) {
            conclude("calibration refused: the reading rose by only %d of 65535; pull fully, or try reversed = %b"
                    .formatted(Math.max(0, result.pulled() - result.rest()), !spec.reversed()));
        } else {
            List<Change> changes = new ArrayList<>();
            changes.add(new Change.SetNumber("plunger", "rest", result.rest()));
            changes.add(new Change.SetNumber("plunger", "pulled", result.pulled()));
            result.releaseMillis().ifPresent(ms -> changes.add(new Change.SetText("plunger", "release", ms + "ms")));
            saving.execute(() -> save(changes));
        }
    }

    private void save(List<Change> changes) {
        try {
            settings.edit(changes);
            settings.save();
            conclude("calibrated and saved");
        } catch (SettingsException e) {
            conclude("the calibration was not saved: " + e.getMessage());
        }
    }

    private void conclude(String outcome) {
        note = outcome;
        LOG.info("plunger: {}", outcome);
    }
}
