package dev.pinion.api.input;

import org.osgi.annotation.versioning.ConsumerType;

/** Hears an input device's events, with the numbers of Linux's {@code input-event-codes.h}. */
@ConsumerType
@FunctionalInterface
public interface InputListener {
    /** The type of an event about the other events. */
    int SYNC = 0;

    /** The type of an event whose value is 0 for a release, 1 for a press and 2 for a repeat. */
    int KEY = 1;

    /** The type of an event whose value is a number of steps. */
    int RELATIVE = 2;

    /** The type of an event whose value is a position. */
    int ABSOLUTE = 3;

    /** The code of a {@link #SYNC} event that stands for events which were not read in time. */
    int DROPPED = 3;

    void onEvent(int type, int code, int value);
}
