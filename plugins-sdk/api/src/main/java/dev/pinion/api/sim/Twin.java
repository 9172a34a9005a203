package dev.pinion.api.sim;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.Wire;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A simulated chip: a component with the factory PID {@code pinion.sim.NAME}. It works at register level, and throws
 * {@link IllegalStateException} on a sequence that the real part would not accept. Calls never overlap.
 */
@ConsumerType
public interface Twin {
    /** Connects the chip to its bus and pins. */
    void mount(Bench bench);

    /** Returns every register to its power-on value. */
    void powerOn();

    /** Lets go of any pin that the chip holds, as its power is cut. */
    default void powerOff() {}

    /** Holds one of the chip's inputs high or low, as a switch does. */
    default void setInput(int pin, boolean high) {
        throw new HardwareException("the simulated chip has no input " + pin);
    }

    /** Closes or opens a button's switch. A chip whose inputs have names, or are not levels, does more than this. */
    default void setContact(Wire wire, boolean closed) {
        int pin = wire.channel()
                .orElseThrow(() -> new HardwareException("the simulated chip has no input " + wire.pin()));
        setInput(pin, closed != wire.activeLow());
    }

    /** Returns the colour of each LED as 0xWWRRGGBB, if the chip drives a strip. */
    default int[] colours() {
        return new int[0];
    }

    /** Returns the duty of each output, from 0 to 65535, if the chip has any. */
    default int[] outputs() {
        return new int[0];
    }
}
