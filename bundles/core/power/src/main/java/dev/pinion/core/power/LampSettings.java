package dev.pinion.core.power;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The table {@code [lamp]}. */
@ObjectClassDefinition(description = "An RGB LED that shows how the controller is")
@interface LampSettings {
    @AttributeDefinition(description = "The pins of red, green and blue", required = false)
    String[] pins() default {};

    @AttributeDefinition(description = "The LED on the pins has a common anode")
    boolean activeLow() default false;

    @AttributeDefinition(
            description = "Or else the numbers of the ports of red, green and blue",
            min = "1",
            max = "2048",
            required = false)
    int[] ports() default {};
}
