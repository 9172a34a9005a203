package dev.pinion.api.needs;

import org.osgi.annotation.versioning.ProviderType;

/** The board's boot files, as they stand to the running settings. Never call it on the loop. */
@ProviderType
public interface BootFiles {
    /** Tells whether {@link #applyAndReboot} has something to do, and can do it. */
    boolean canApply();

    /**
     * Has the files brought into line with the settings, and the board rebooted a moment later.
     *
     * @return what was changed
     * @throws IllegalArgumentException if the settings are not saved, or if it is refused; there is then no reboot
     */
    String applyAndReboot();
}
