package dev.pinion.lib.board;

import java.util.List;

/** Facts about the Raspberry Pi's 40-pin header. */
public final class PiHeader {
    private PiHeader() {}

    /** Returns the pins of a bus. The kernel would let a button take one of them, and the bus would then be dead. */
    public static List<String> pinsOf(String bus) {
        return switch (bus) {
            case "I2C 1" -> List.of("GPIO2", "GPIO3");
            case "SPI 0" -> List.of("GPIO9", "GPIO10", "GPIO11");
            case "SPI 1" -> List.of("GPIO19", "GPIO20", "GPIO21");
            default -> List.of();
        };
    }
}
