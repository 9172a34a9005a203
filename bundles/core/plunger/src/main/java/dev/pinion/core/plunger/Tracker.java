package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.driver.PlungerSensor;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows one run of a sensor. It belongs to the loop. */
final class Tracker {
    private final PlungerSensor sensor;
    private final int scale;
    private final JitterFilter jitter = new JitterFilter();
    private final Zero zero = new Zero();
    private final Motion motion = new Motion();
    private final ReleaseDetector release = new ReleaseDetector(this::released);
    private PlungerSpec spec;
    private PlungerSensor.Span span;
    private @Nullable Calibration calibration;
    private int raw = -1;
    private int stretched;
    private int restPoint;

    Tracker(PlungerSensor sensor, PlungerSpec spec) {
        this.sensor = sensor;
        this.scale = sensor.scale();
        this.spec = spec;
        this.span = sensor.uncalibrated();
        configure(spec);
    }

    void configure(PlungerSpec newSpec) {
        spec = newSpec;
        jitter.setWidth(spec.jitter());
        span = span();
        restPoint = span.rest();
    }

    /** Takes a reading, and returns its position. */
    int add(int reading, long nanos) {
        raw = Math.clamp(orient(reading, nanos), 0, scale);
        stretched = (int) ((long) jitter.apply(raw, scale) * PlungerSensor.FULL_SCALE / scale);
        if (calibration != null) {
            calibration.add(stretched, nanos);
            followRest(calibration.rest());
        }
        long travel = Math.round(sensor.travel(stretched, span) * Plunger.PULLED);
        int position = Math.clamp(travel, -Plunger.PULLED, Plunger.PULLED);
        motion.add(position, nanos);
        release.add(position, nanos);
        return position;
    }

    void startCalibration(long nanos) {
        zero.reset();
        calibration = new Calibration(stretched, nanos);
    }

    /** Returns to the configured calibration, and hands over what was learned. */
    Optional<Calibration> endCalibration() {
        Optional<Calibration> result = Optional.ofNullable(calibration);
        calibration = null;
        configure(spec);
        return result;
    }

    boolean isJustReleased() {
        return release.isSettling();
    }

    PlungerSensor sensor() {
        return sensor;
    }

    int scale() {
        return scale;
    }

    PlungerSensor.Span span() {
        return spec.span().orElseGet(sensor::uncalibrated);
    }

    Optional<Plunger.Reading> reading() {
        return raw < 0 ? Optional.empty() : Optional.of(jitter.describe(raw, scale));
    }

    int position() {
        return release.position();
    }

    Motion motion() {
        return motion;
    }

    private int orient(int reading, long nanos) {
        if (!sensor.isRelative()) {
            return spec.reversed() ? scale - reading : reading;
        }
        int offset = zero.offset(reading, nanos, spec.autoZeroNanos());
        int rest = Math.round((float) restPoint * scale / PlungerSensor.FULL_SCALE);
        return rest + (spec.reversed() ? -offset : offset);
    }

    /** While the full pull is still unknown, releases are judged against the sensor's usual one. */
    private void followRest(int rest) {
        int pulled = Math.max(sensor.uncalibrated().pulled(), rest + Calibration.MIN_TRAVEL);
        if (span.rest() != rest || span.pulled() != pulled) {
            span = new PlungerSensor.Span(rest, pulled);
        }
    }

    private void released(long flightNanos) {
        if (calibration != null) {
            calibration.released(flightNanos);
        }
    }
}
