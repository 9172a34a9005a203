package dev.pinion.board.sim.chips;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Where a simulated chip sits on SPI. */
@ObjectClassDefinition(description = "A simulated chip on SPI")
public @interface SpiWiring {
    @AttributeDefinition(description = "The SPI bus", min = "0", max = "6")
    int bus() default 0;

    @AttributeDefinition(description = "The chip select", min = "0", max = "7")
    int chipSelect() default 0;
}
