package dev.pinion.api.settings;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Settings that have passed their checks but are not in force. Immutable. Never use it on the loop. */
@ProviderType
public interface Draft {
    List<Table> tables();

    /** Returns them as a {@code cabinet.toml}. */
    String text();

    /**
     * Returns a changed copy.
     *
     * @throws SettingsException if the result would be refused
     */
    Draft with(List<Change> changes);
}
