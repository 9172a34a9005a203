package dev.pinion.core.plunger;

import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.driver.PlungerSensor;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows one run of a sensor. It belongs to the loop. */
final class Tracker implements DropoutFilter.Sink {
    private final PlungerSensor sensor;
    private final int scale;
    private final JitterFilter jitter = new JitterFilter();
    private final Zero zero = new Zero();
    private final DropoutFilter dropouts = new DropoutFilter(this);
    private final Motion motion = new Motion();
    private final Stroke stroke = new Stroke();
    private PlungerSpec spec;
    private PlungerSensor.Span span;
    private @Nullable Trace trace;
    private int raw = -1;
    private int restPoint;

    Tracker(PlungerSensor sensor, PlungerSpec spec) {
        this.sensor = sensor;
        this.scale = sensor.scale();
        this.spec = spec;
        this.span = span();
        this.restPoint = span.rest();
        jitter.setWidth(spec.jitter());
    }

    /** Turns a stretched reading into a position. */
    static int positionOf(PlungerSensor sensor, int reading, PlungerSensor.Span span) {
        return Math.clamp(Math.round(sensor.travel(reading, span) * Plunger.PULLED), -Plunger.PULLED, Plunger.PULLED);
    }

    /** Tells whether a stretched reading is at an end of the scale, as that of a wiper which has lifted is. */
    static boolean isAtEnd(int reading) {
        return Math.min(reading, PlungerSensor.FULL_SCALE - reading) <= PlungerSensor.FULL_SCALE / 128;
    }

    void configure(PlungerSpec newSpec) {
        if (newSpec.reversed() != spec.reversed()) {
            dropouts.restart();
        }
        spec = newSpec;
        jitter.setWidth(spec.jitter());
        if (trace == null) {
            restPoint = span().rest();
            use(span());
        }
    }

    /** Takes a reading that was made at {@code nanos}, and returns its position as measured. */
    int add(int reading, long nanos, long nowNanos) {
        int oriented = orient(reading, nanos);
        raw = Math.clamp(oriented, 0, scale);
        int stretched = stretch(jitter.apply(raw, scale));
        if (trace != null) {
            if (trace.isEmpty()) {
                // Until the calibration is known, a set-up tool is shown the sensor's usual travel from here.
                int pulled = Math.max(sensor.uncalibrated().pulled(), stretched + Calibration.MIN_TRAVEL);
                use(new PlungerSensor.Span(stretched, pulled));
            }
            // A sensor that counts backwards runs off the scale, and the trace must show how far.
            int whole = raw == oriented ? stretched : stretch(oriented);
            trace.add(spec.reversed() ? mirror() - whole : whole, nanos);
        }
        int position = positionOf(sensor, stretched, span);
        stroke.advance(nanos, nowNanos);
        dropouts.add(position, nanos, !sensor.isRelative() && isAtEnd(stretch(raw)));
        return position;
    }

    @Override
    public void moved(int position, long nanos) {
        motion.moved(position, nanos);
        stroke.moved(position, nanos);
    }

    @Override
    public void placed(int position, long nanos) {
        motion.placed(position, nanos);
        stroke.placed(position, nanos);
    }

    void startCalibration() {
        zero.reset();
        trace = new Trace();
    }

    /** Returns to the configured calibration, and hands over what was seen. */
    Calibration endCalibration() {
        Calibration result = new Calibration(Objects.requireNonNull(trace), sensor, mirror(), spec);
        trace = null;
        configure(spec);
        return result;
    }

    boolean isJustReleased() {
        return stroke.isReleased();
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
        return stroke.position();
    }

    Motion motion() {
        return motion;
    }

    private void use(PlungerSensor.Span next) {
        if (!next.equals(span)) {
            span = next;
            dropouts.restart();
        }
    }

    private int stretch(int reading) {
        return (int) ((long) reading * PlungerSensor.FULL_SCALE / scale);
    }

    /** Returns what a stretched reading and its reverse add up to. */
    private int mirror() {
        return sensor.isRelative() ? 2 * restPoint : PlungerSensor.FULL_SCALE;
    }

    private int orient(int reading, long nanos) {
        if (!sensor.isRelative()) {
            return spec.reversed() ? scale - reading : reading;
        }
        int offset = zero.offset(reading, nanos, spec.autoZeroNanos());
        int rest = Math.round((float) restPoint * scale / PlungerSensor.FULL_SCALE);
        return rest + (spec.reversed() ? -offset : offset);
    }
}
