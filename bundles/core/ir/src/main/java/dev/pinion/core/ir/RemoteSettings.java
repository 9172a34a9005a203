package dev.pinion.core.ir;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The table {@code [remote.NAME]}. */
@ObjectClassDefinition(description = "One key of a remote control")
@interface RemoteSettings {
    @AttributeDefinition(description = "What it sends; the shell's ir learn fills it in", required = false)
    String code() default "";

    @AttributeDefinition(description = "What receiving it presses", required = false)
    String key() default "";

    @AttributeDefinition(description = "Sent when the TVs are switched on, in order of number")
    boolean tvOn() default false;

    @AttributeDefinition(
            description = "How many times TV ON sends it, as one long press of the key",
            min = "1",
            max = "50")
    int tvRepeat() default 1;

    @AttributeDefinition(description = "Its slot in Pinscape tools; 0 takes a free one", min = "0", max = "1024")
    int number() default 0;

    @AttributeDefinition(
            description = "Its description in a Pinscape backup, if the name will not do",
            required = false)
    String label() default "";
}
