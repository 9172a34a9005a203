package dev.pinion.input.pinscape;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Which of the plugged-in controllers a part uses. */
@ObjectClassDefinition(description = "A KL25Z with Pinscape's firmware, plugged into the board")
public @interface Choice {
    @AttributeDefinition(description = "Part of its serial number, if there are several", required = false)
    String serial() default "";
}
