package dev.pinion.plunger.quadrature;

import dev.pinion.api.driver.PlungerSensor;

/** A sensor that counts the marks passing on a scale. Its readings cover four inches, one of them forward of rest. */
interface Encoder extends PlungerSensor {
    /** A standard plunger pulls back 2 9/16 inches. */
    Span STANDARD = new Span(FULL_SCALE / 4, FULL_SCALE * (16 + 41) / 64);

    long POLL_MICROS = 1000;

    int countsPerInch();

    @Override
    default boolean isRelative() {
        return true;
    }

    @Override
    default int scale() {
        return 4 * countsPerInch();
    }

    @Override
    default Span uncalibrated() {
        return STANDARD;
    }
}
