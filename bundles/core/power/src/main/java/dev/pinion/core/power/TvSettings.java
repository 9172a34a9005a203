package dev.pinion.core.power;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The table {@code [tv]}. */
@ObjectClassDefinition(description = "Switches the TVs on a while after the cabinet's power comes")
@interface TvSettings {
    @AttributeDefinition(
            description = "The pin that reads the power-sense latch, or with no latch the power itself",
            required = false)
    String sensePin() default "";

    @AttributeDefinition(description = "The pin that sets the latch, if there is one", required = false)
    String latchPin() default "";

    @AttributeDefinition(description = "The pin of the relay across the TV's power button", required = false)
    String relayPin() default "";

    @AttributeDefinition(
            description = "How long the TVs need before they listen; off leaves only the relay, by hand",
            min = "0",
            max = "3600000000")
    long delayMicros() default 7_000_000;
}
