package dev.pinion.api.driver;

import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** An accelerometer. Centring, orientation and velocity are the core's job. */
@ConsumerType
public interface NudgeSensor extends Driver {
    /**
     * Sets the sensor up and starts to pass on every sample.
     *
     * @param rangeG the least full scale that is wanted: 2, 4 or 8
     */
    void start(DriverContext context, int rangeG, Samples samples);

    /** Returns the rate at which the sensor makes samples. */
    int samplesPerSecond();

    /** Takes samples on the driver's lane. */
    @ProviderType
    @FunctionalInterface
    interface Samples {
        /** Takes one sample, in g along the chip's own axes. */
        void add(float x, float y, float z);
    }
}
