package dev.pinion.api.sim;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.board.IrEmitter;
import dev.pinion.api.driver.Wire;
import dev.pinion.api.time.Registration;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The physical side of the simulated board. Callable from any thread. An unknown pin or chip is a {@link
 * HardwareException}.
 */
@ProviderType
public interface SimulatedCabinet {
    /** Holds an input pin high or low, as a switch does. */
    void setPin(String pin, boolean high);

    /** Holds an input of the chip in the table {@code [sim.NAME]} high or low. */
    void setInput(String chip, int pin, boolean high);

    /** Closes or opens a button's switch: on the board if it has the pin, or else on the chip in {@code [sim.NAME]}. */
    void setContact(String chip, Wire wire, boolean closed);

    /** Moves the plunger, from 0 (pushed fully in) to 65535 (pulled fully back). It rests at a sixth of that. */
    void setPlunger(int position);

    /** Sets the acceleration along the sensor's axes, in thousandths of g. At rest it is 0, 0, 1000. */
    void setAcceleration(int x, int y, int z);

    /** Cuts or restores the power of the chip in the table {@code [sim.NAME]}. */
    void setPower(String chip, boolean on);

    /** Starts to flash a remote control at the board: microseconds of mark and space in turn, from a mark. */
    void flashIr(List<Integer> pulses);

    /** Has a listener watch the board's infrared emitter. It is called as each frame begins. */
    Registration onIrSent(IrEmitter listener);

    /** Returns the duty on a pin of the board, from 0 to 65535; 0 if it was never driven. */
    int duty(String pin);

    /** Returns the duty on an output of the chip in the table {@code [sim.NAME]}, from 0 to 65535. */
    int duty(String chip, int channel);

    /** Returns what each LED of the strip in the table {@code [sim.NAME]} shows, as 0xWWRRGGBB. */
    List<Integer> colours(String chip);
}
