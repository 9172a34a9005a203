package dev.pinion.api.settings;

import dev.pinion.api.time.Registration;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Reads and changes the running settings. Changes reach components through Configuration Admin alone. The methods that
 * change something block until it is in force, so never call them on the loop.
 */
@ProviderType
public interface Settings {
    /** Returns the tables in force, in the file's order. Callable from any thread. */
    List<Table> tables();

    /** Finds a table by its full name, such as {@code nudge} or {@code port.knocker}. */
    default Optional<Table> table(String name) {
        return tables().stream().filter(table -> table.name().equals(name)).findFirst();
    }

    /**
     * Checks the changes as a whole and applies them without saving.
     *
     * @throws SettingsException if they are refused; nothing has then changed
     */
    void edit(List<Change> changes);

    /**
     * Writes the running settings to {@code cabinet.toml}, keeping its comments and the previous file.
     *
     * @throws SettingsException if they could not be written; the file is then as it was
     */
    void save();

    /**
     * Like {@link #save}, with further changes that are in the file alone until the next {@link #revert} or start.
     * Later saves keep them, unless they name others.
     */
    void saveForRestart(List<Change> changes);

    /**
     * Like {@link #edit}, with a whole {@code cabinet.toml}.
     *
     * @throws SettingsException if it is refused; nothing has then changed
     */
    void replace(String text);

    /**
     * Returns the means to edit, save and drop changes apart from everybody else's. {@link #save} and {@link #revert}
     * act on those of every source.
     *
     * @param name what it is called after "the", such as {@code shell}
     */
    EditSource source(String name);

    /** Names the sources that have unsaved changes. Callable from any thread. */
    List<String> unsaved();

    /**
     * Returns what is wrong with tables that were accepted, and that a bundle which has come since will not take. Such
     * a table is not in force, and stands in the way of no edit. Callable from any thread.
     */
    List<SettingsException.Reason> faults();

    /** Tells whether the running settings are the saved ones. Callable from any thread. */
    boolean isSaved();

    /** Puts the settings that were last saved into force. */
    void revert();

    /** Returns a copy of the running settings to try changes on. */
    Draft draft();

    /**
     * Checks some other text as a {@code cabinet.toml}, against the bundles that are loaded.
     *
     * @param file what to call it in messages
     * @throws SettingsException if it is refused
     */
    Draft draft(String file, String text);

    /** Calls a listener, which must not block, on any thread after the tables in force have changed. */
    Registration onChange(Runnable listener);
}
