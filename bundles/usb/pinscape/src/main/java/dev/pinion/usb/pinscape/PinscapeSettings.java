package dev.pinion.usb.pinscape;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The table of the Pinscape personality. */
@ObjectClassDefinition(description = "A Pinscape Controller: joystick, LedWiz and DOF outputs")
@interface PinscapeSettings {
    /** Which axes carry what. */
    enum Axes {
        /** Nudge on X and Y, and the plunger on Z. */
        XYZ,
        /** The same on Rx, Ry and Rz, to keep clear of another joystick. */
        RXRYRZ,
        /** As XYZ, with velocities on Rx, Ry and Rz. */
        VELOCITIES
    }

    @AttributeDefinition(description = "The Pinscape unit; DOF's number for it is 50 more", min = "1", max = "16")
    int unit() default 1;

    @AttributeDefinition(
            description = "0xFAFA for an LedWiz's ID, or 0x1209 for Pinscape's own",
            min = "0",
            max = "65535")
    int vendorId() default 0xFAFA;

    @AttributeDefinition(
            description = "0xF0 to 0xFF for LedWiz units 1 to 16, or 0xEAEA for Pinscape's own",
            min = "0",
            max = "65535")
    int productId() default 0x00F7;

    @AttributeDefinition(description = "Appears as a joystick; outputs work either way")
    boolean joystick() default true;

    @AttributeDefinition(description = "Which axes carry the nudge and the plunger")
    Axes axes() default Axes.XYZ;

    @AttributeDefinition(
            description = "The time between reports; a press is sent at once",
            min = "1000",
            max = "100000")
    long reportIntervalMicros() default 8333;

    @AttributeDefinition(description = "How many reports share one nudge value", min = "1", max = "255")
    int stutter() default 2;

    @AttributeDefinition(
            description = "How long without a PC before night mode and unsaved changes are dropped",
            min = "0",
            max = "255000000")
    long restartAfterMicros() default 10_000_000;

    @AttributeDefinition(
            description = "Changes to the board's pins that KL25Z names stand for, each like PTA2=GPIO13",
            required = false)
    String[] pinMap() default {};

    @AttributeDefinition(
            description = "Pinscape variables that mean nothing here, kept so that they read back",
            required = false)
    String[] kept() default {};

    @AttributeDefinition(description = "The same for a backup's names, as JSON", required = false)
    String keptNames() default "";
}
