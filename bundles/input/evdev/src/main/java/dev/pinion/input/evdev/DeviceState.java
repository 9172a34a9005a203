package dev.pinion.input.evdev;

/** What can be asked of an input device at any time. */
interface DeviceState {
    /** Returns a key's or an absolute axis's present value. */
    int value(int type, int code);

    /** Returns 1 or -1 for a value in the outer quarters of an absolute axis, and 0 for one between. */
    int side(int axis, int value);
}
