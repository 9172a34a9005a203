package dev.pinion.console.tools;

import dev.pinion.api.settings.SettingsException;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** A command on files. A file that cannot be read, and settings that are refused, are the user's to mend. */
abstract class Tool implements Function<List<String>, String> {
    abstract String run(List<String> arguments) throws IOException;

    @Override
    public final String apply(List<String> arguments) {
        try {
            return run(arguments);
        } catch (IOException | SettingsException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    static void note(String text) {
        System.err.println("note: " + text.replaceAll("\\p{Cc}", " "));
    }
}
