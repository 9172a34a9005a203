package dev.pinion.api.settings;

/** Settings were refused or could not be saved. The message has a line for each cause, written for the builder. */
public final class SettingsException extends RuntimeException {
    public SettingsException(String message) {
        super(message);
    }

    public SettingsException(String message, Throwable cause) {
        super(message, cause);
    }
}
