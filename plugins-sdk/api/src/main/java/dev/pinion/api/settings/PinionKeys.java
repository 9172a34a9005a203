package dev.pinion.api.settings;

/**
 * The property that lists the keys which a table spells out, as against those left at their defaults. Only named
 * tables without a driver have it, such as {@code [port.NAME]}.
 */
public @interface PinionKeys {
    /** The property's name. */
    String KEY = "pinion.keys";

    String[] value() default {};
}
