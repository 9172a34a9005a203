package dev.pinion.api.settings;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One source of edits, such as the shell. It saves or drops only its own changes, and the log says which. A setting
 * belongs to the last source to set it; a table that is new, or has a new driver, belongs whole to the source that made
 * it so. Every method blocks, so never call one on the loop. A {@link SettingsException} leaves everything as it was.
 */
@ProviderType
public interface EditSource {
    /** Checks the changes as a whole and applies them without saving. */
    void edit(List<Change> changes);

    /** Like {@link #edit}, with a whole {@code cabinet.toml}. */
    void replace(String text);

    /**
     * Writes this source's changes to {@code cabinet.toml}.
     *
     * @throws SettingsException also if they make no sense without another source's
     */
    void save();

    /**
     * Like {@link #save}, with further changes that are in the file alone until this source's next {@link #revert}, or
     * the next start. They take the place of any earlier such changes.
     */
    void saveForRestart(List<Change> changes);

    /**
     * Puts what is saved into force in place of this source's changes.
     *
     * @throws SettingsException if another source's make no sense without them
     */
    void revert();

    /**
     * Applies some changes and saves them. If only the save is refused, they stay in force.
     *
     * @return the source with whose unsaved table they must wait to be saved, if any
     */
    Optional<String> keep(List<Change> changes);
}
