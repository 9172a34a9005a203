package dev.pinion.launcher;

import dev.pinion.lib.home.Home;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Objects;

/** The cabinets that the launcher carries. */
final class Cabinets {
    private Cabinets() {}

    /** Makes one of them a home's {@code cabinet.toml}. */
    static void install(String name, Home home) throws IOException {
        try (InputStream text = Objects.requireNonNull(Cabinets.class.getResourceAsStream("/" + name + ".toml"))) {
            Files.copy(text, home.cabinet());
        }
    }
}
