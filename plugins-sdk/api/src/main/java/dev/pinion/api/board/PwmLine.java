package dev.pinion.api.board;

import com.pi4j.io.pwm.Pwm;
import org.osgi.annotation.versioning.ProviderType;

/** A Pi4J PWM output that can also be set more finely than in whole percent. */
@ProviderType
public interface PwmLine extends Pwm {
    /** Sets how much of each period the pin is high. */
    void setHighNanos(long highNanos);
}
