package dev.pinion.api.needs;

import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names the tables that a service speaks for: {@code KIND.DRIVER}, or {@code KIND} for all of a kind. */
@ComponentPropertyType
public @interface PinionTable {
    /** The property's name. */
    String KEY = "pinion.table";

    String value();
}
