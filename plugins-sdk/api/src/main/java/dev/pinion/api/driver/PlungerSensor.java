package dev.pinion.api.driver;

import java.util.List;
import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ConsumerType;

/** A sensor of the plunger's position. Calibration, filtering and release detection are the core's job. */
@ConsumerType
public interface PlungerSensor extends Driver {
    /** The top of the scale on which calibrations are kept, whatever the sensor's own. */
    int FULL_SCALE = 65535;

    /**
     * Sets the sensor up and starts to read it, at least 200 times a second if it can.
     *
     * @param readings takes each reading on the driver's lane: 0 to {@link #scale}, larger when pulled further
     */
    void start(DriverContext context, IntConsumer readings);

    /** Returns the largest reading. */
    default int scale() {
        return FULL_SCALE;
    }

    /** Returns what to assume until the builder calibrates. */
    default Span uncalibrated() {
        return Span.USUAL;
    }

    /**
     * Turns a reading, stretched to {@link #FULL_SCALE}, into travel: 0 at rest and 1 at full pull. Override it if the
     * sensor is not linear. It is called on the loop, so it must only calculate.
     */
    default double travel(int reading, Span span) {
        return (double) (reading - span.rest()) / (span.pulled() - span.rest());
    }

    /**
     * Tells whether the sensor counts movement rather than measuring position. Its readings then wrap around at 16
     * bits, and the core takes the first one, and the one at which it auto-zeroes, for rest.
     */
    default boolean isRelative() {
        return false;
    }

    /**
     * Shows what lies behind the latest reading, for set-up tools. It is called on the loop, so it must not wait.
     *
     * @param extraExposureMicros how much longer an image sensor should expose for the next second
     */
    default List<SensorDetail> inspect(int extraExposureMicros) {
        return List.of();
    }

    /** The readings at rest and at full pull, stretched to {@link #FULL_SCALE}. */
    record Span(int rest, int pulled) {
        /** A linear sensor as long as the rod's travel, a sixth of which lies forward of rest. */
        public static final Span USUAL = new Span(FULL_SCALE / 6, FULL_SCALE);
    }
}
