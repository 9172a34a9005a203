package dev.pinion.core.plunger;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The part of the table {@code [plunger]} that does not depend on the sensor. */
@ObjectClassDefinition(name = "Plunger", description = "How the sensor's readings are used")
@interface PlungerSettings {
    @AttributeDefinition(description = "Reports the plunger to the PC")
    boolean enabled() default true;

    @AttributeDefinition(description = "The sensor is mounted the other way round")
    boolean reversed() default false;

    @AttributeDefinition(
            description = "The width of the noise to hide, in the sensor's units",
            min = "0",
            max = "65535")
    int jitter() default 0;

    @AttributeDefinition(description = "Calibration: the reading at rest", min = "0", max = "65535")
    int rest() default 0;

    @AttributeDefinition(
            description = "Calibration: the reading at full pull; 0 if not calibrated",
            min = "0",
            max = "65535")
    int pulled() default 0;

    @AttributeDefinition(description = "Calibration: how long a release takes", min = "0", max = "255000")
    long releaseMicros() default 65_000;

    @AttributeDefinition(
            description = "The pin of a button to ground that calibrates when held for 2 s",
            required = false)
    String buttonPin() default "";

    @AttributeDefinition(description = "The pin of that button's lamp", required = false)
    String lampPin() default "";

    @AttributeDefinition(
            description = "How long a sensor that only counts must be still to be at rest",
            min = "0",
            max = "255000000")
    long autoZeroMicros() default 0;

    @AttributeDefinition(
            description = "The number of DOF's ZB Launch Ball port; 0 if there is none",
            min = "0",
            max = "2048")
    int launchPort() default 0;

    @AttributeDefinition(description = "What a release or a push sends while that port is on")
    String launchKey() default "Enter";

    @AttributeDefinition(description = "How far in is a push, in thousandths of an inch", min = "0", max = "65535")
    int launchPushMils() default 63;
}
