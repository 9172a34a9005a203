package dev.pinion.api.board;

import org.osgi.annotation.versioning.ProviderType;

/** The computer's pins and buses. It hands out each pin and address once. */
@ProviderType
public interface Board {
    /** Returns access to the board in the name of a part, which any clash will cite. */
    Hardware open(String owner);
}
