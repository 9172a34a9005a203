package dev.pinion.core.loop;

import dev.pinion.api.driver.Driver;
import java.util.stream.Stream;

/** What a lane is for, which its name tells. */
enum Role {
    /** Owns the cabinet's state, and never waits. */
    LOOP("loop"),
    /** Waits for presses or messages, one read to a task. */
    READER(Driver.EDGE_LANE + "|usb-out-\\d+"),
    /** Carries the answer to a pin or to the PC. */
    WRITER(Driver.GPIO_LANE + "|usb-in-\\d+"),
    /** Makes short transfers for outputs and sensors. */
    BUS("(i2c|spi)-\\d+|" + Driver.busLane(".+")),
    OTHER("(?s).*");

    private final String names;

    Role(String names) {
        this.names = names;
    }

    static Role of(String lane) {
        return Stream.of(values())
                .filter(role -> lane.matches(role.names))
                .findFirst()
                .orElseThrow();
    }

    /** Tells whether a press or a message passes through it. */
    boolean isInChain() {
        return this == LOOP || this == READER || this == WRITER;
    }
}
