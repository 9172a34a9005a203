package dev.pinion.api.driver;

import java.nio.ByteBuffer;

/** Something that a plunger sensor sees, beyond its reading. */
public sealed interface SensorDetail {
    /**
     * The latest frame of an image sensor.
     *
     * @param pixels one byte each, brighter when larger
     * @param reversed whether the rod comes in from the far end
     */
    record Image(ByteBuffer pixels, boolean reversed, int scanMicros, int processMicros, int exposureMicros)
            implements SensorDetail {}

    /**
     * The bar code in the latest frame.
     *
     * @param readable has a 1 for each bit of {@code value} that could be made out
     */
    record BarCode(int bits, int firstPixel, int pixelsPerBit, int value, int readable) implements SensorDetail {}

    /** The levels of a quadrature sensor's two channels. */
    record Quadrature(boolean a, boolean b) implements SensorDetail {}

    /** Says that a reading is the full scale less a count of reflected light. */
    record Proximity() implements SensorDetail {}
}
