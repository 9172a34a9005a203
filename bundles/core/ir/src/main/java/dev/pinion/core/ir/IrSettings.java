package dev.pinion.core.ir;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The table {@code [ir]}. */
@ObjectClassDefinition(description = "The infrared receiver and emitter")
@interface IrSettings {
    @AttributeDefinition(description = "The pin of the receiver module", required = false)
    String receiverPin() default "";

    @AttributeDefinition(description = "The pin that drives the emitter's LED", required = false)
    String emitterPin() default "";
}
