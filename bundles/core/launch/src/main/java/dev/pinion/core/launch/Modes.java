package dev.pinion.core.launch;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The framework properties with which the launcher asks for less than the whole cabinet. */
public final class Modes {
    /** The only kinds of table to put into force, with commas between. */
    public static final String KINDS = "pinion.kinds";

    /** Present if third parties' bundles are to be left out. */
    public static final String SAFE = "pinion.safe";

    /** Present if the lanes are to ask for real-time priority, and the process for locked memory. */
    public static final String REAL_TIME = "pinion.real.time";

    /** The directory that stands for {@code /} where the boot files and the power flags are read, as in a test. */
    public static final String SYSTEM_ROOT = "pinion.system.root";

    /** The ID of the condition, not a property, by which the launcher says that the web console is to be served. */
    public static final String WEB_WANTED = "pinion.web";

    /** The name of the store, not a property, that leaves the keeping of settings to {@code cabinet.toml}. */
    public static final String NO_STORE = "pinion-none";

    private Modes() {}

    /** Returns the properties that ask for {@link #SAFE}, or none. */
    public static Map<String, String> safeIf(boolean wanted) {
        return wanted ? Map.of(SAFE, "true") : Map.of();
    }

    /** Returns the {@link #SYSTEM_ROOT} among some properties. */
    public static Path systemRoot(Function<String, @Nullable String> properties) {
        return Path.of(Objects.requireNonNullElse(properties.apply(SYSTEM_ROOT), "/"));
    }
}
