package dev.pinion.lib.pinscape;

import java.util.Optional;

/** The KL25Z's pins, which a variable holds as a byte: the port, A to E, times 32, plus the pin. */
public final class Kl25zPins {
    private Kl25zPins() {}

    /** Returns a pin's name. Byte 0 would be PTA0, which Pinscape takes for "not connected" like 255. */
    public static Optional<String> name(int pinByte) {
        return pinByte > 0 && pinByte < 5 * 32
                ? Optional.of("PT" + (char) ('A' + pinByte / 32) + pinByte % 32)
                : Optional.empty();
    }
}
