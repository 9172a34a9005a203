package dev.pinion.api.cabinet;

import org.osgi.annotation.versioning.ProviderType;

/** The mode in which noisy ports stay off. It is never saved. */
@ProviderType
public interface NightMode {
    boolean isOn();

    void set(boolean on);
}
