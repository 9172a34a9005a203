package dev.pinion.api.settings;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What {@code pinion check} would warn of in the settings that are running. Callable from any thread but the loop. */
@ProviderType
public interface Warnings {
    List<String> list();
}
