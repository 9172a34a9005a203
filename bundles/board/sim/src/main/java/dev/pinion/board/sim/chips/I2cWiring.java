package dev.pinion.board.sim.chips;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Where a simulated chip sits on I2C. */
@ObjectClassDefinition(description = "A simulated chip on I2C")
public @interface I2cWiring {
    @AttributeDefinition(description = "The I2C bus", min = "0", max = "255")
    int bus() default 1;

    @AttributeDefinition(description = "The chip's address", min = "8", max = "119")
    int address();
}
