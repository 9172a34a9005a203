package dev.pinion.test.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A Pico's file that has been imported, with its notes. */
record Imported(String cabinet, String notes) {
    static Imported of(Path directory, String json) throws IOException {
        Pinion result = Pinion.run("import", Files.writeString(directory.resolve("config.json"), json));
        return new Imported(result.output(), result.err());
    }

    /** Returns the lines of a table that must be there. */
    List<String> table(String name) {
        assertThat(cabinet).contains("[" + name + "]");
        return cabinet.lines()
                .dropWhile(line -> !line.equals("[" + name + "]"))
                .skip(1)
                .takeWhile(line -> !line.isEmpty())
                .toList();
    }

    /** Returns what {@code check} warns of in it. */
    String warnings(Path directory) throws IOException {
        Pinion checked = Pinion.run("check", Files.writeString(directory.resolve("cabinet.toml"), cabinet));
        checked.output();
        return checked.err();
    }
}
