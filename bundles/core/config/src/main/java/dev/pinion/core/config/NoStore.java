package dev.pinion.core.config;

import dev.pinion.core.launch.Modes;
import java.io.IOException;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Enumeration;
import org.apache.felix.cm.PersistenceManager;
import org.osgi.service.component.annotations.Component;

/**
 * Where Configuration Admin stores settings: nowhere, as {@code cabinet.toml} is the only store. It keeps them in a
 * cache of its own, which it searches in place. With Felix's store in memory it would copy them all for each search.
 */
@Component(property = PersistenceManager.PROPERTY_NAME + "=" + Modes.NO_STORE)
public final class NoStore implements PersistenceManager {
    @Override
    public boolean exists(String pid) {
        return false;
    }

    @Override
    public Dictionary<String, Object> load(String pid) throws IOException {
        throw new IOException(pid + " is not stored");
    }

    @Override
    public Enumeration<Dictionary<String, Object>> getDictionaries() {
        return Collections.emptyEnumeration();
    }

    @Override
    @SuppressWarnings("rawtypes") // as Felix declares it
    public void store(String pid, Dictionary properties) {
        // The file has it.
    }

    @Override
    public void delete(String pid) {
        // Nothing was stored.
    }
}
