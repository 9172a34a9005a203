package dev.pinion.lib.home;

import java.nio.file.Path;

/** The directory that holds one cabinet. */
public record Home(Path root) {
    /** The framework property that names it. */
    public static final String PROPERTY = "pinion.home";

    public Path cabinet() {
        return root.resolve("cabinet.toml");
    }

    /** Returns the file that {@link #cabinet} was before the last save. */
    public Path previous() {
        return root.resolve("cabinet.toml.previous");
    }

    public Path plugins() {
        return root.resolve("plugins");
    }

    public Path state() {
        return root.resolve("state");
    }

    /** Returns the copy of the last {@link #cabinet} that passed its checks. */
    public Path lastGood() {
        return state().resolve("last-good.toml");
    }

    public Path socket() {
        return state().resolve("shell.sock");
    }
}
