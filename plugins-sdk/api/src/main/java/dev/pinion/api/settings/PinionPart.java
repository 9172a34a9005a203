package dev.pinion.api.settings;

/** The property, in every configuration and so on every configured service, that names the table it came from. */
public @interface PinionPart {
    /** The property's name. */
    String KEY = "pinion.part";

    String value();
}
