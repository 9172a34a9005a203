package dev.pinion.api.cabinet;

import java.util.Optional;
import java.util.stream.Stream;

/** What is wired to a port, as its setting {@code toy} says. */
public enum Toy {
    FLIPPER("flipper"),
    COIL("coil"),
    CHIME("chime"),
    MOTOR("shaker or motor"),
    LAMP("lamp"),
    RED("RGB red"),
    GREEN("RGB green"),
    BLUE("RGB blue");

    private final String title;

    Toy(String title) {
        this.title = title;
    }

    /** Reads the setting, which is empty until the builder has said. */
    public static Optional<Toy> of(String setting) {
        return setting.isEmpty()
                ? Optional.empty()
                : Stream.of(values())
                        .filter(toy -> toy.name().equalsIgnoreCase(setting))
                        .findFirst();
    }

    /** Returns its name in plain words. */
    public String title() {
        return title;
    }

    /** Tells whether it is a solenoid, which burns if it is left on. */
    public boolean isCoil() {
        return this == FLIPPER || this == COIL || this == CHIME;
    }
}
