package dev.pinion.api.cabinet;

import dev.pinion.api.driver.Wire;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Registration;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The output ports, numbered from 1. Numbers above {@link #count} are ignored.
 *
 * <p>A port is set either by level or, as on an LedWiz, by a switch and a profile. What is set here is a request:
 * night mode and the port's time limits still apply.
 */
@ProviderType
public interface Outputs {
    /** The highest level. */
    int FULL = 255;

    /** Returns the highest port number. */
    int count();

    /** Sets a level from 0 to {@link #FULL}. Above 0 this also sets the nearest profile, and the switch to match. */
    void setLevel(int port, int level);

    /** Switches a port between off and its profile. */
    void setSwitch(int port, boolean on);

    /**
     * Sets what a port does while its switch is on: 0 to 48 is a brightness; 129 ramps up and down, 130 blinks, 131 is
     * on and then ramps down, 132 ramps up and then is on. Any other value counts as 48.
     */
    void setProfile(int port, int profile);

    /** Sets the flash period of a bank of 32 ports, counted from 0, in quarter seconds from 1 to 7. */
    void setFlashSpeed(int bank, int speed);

    /** Returns every port to off, with profile 48 and flash speed 2. */
    void allOff();

    /** Like {@link #allOff}, but cuts short any minimum on-time as well. */
    void cutAll();

    /** Says that a message has come from the PC, which keeps ports with a {@code pc_timeout} on. */
    void heardFromPc();

    /** Returns the level that is asked of a port; 0 if there is no such port. */
    int requested(int port);

    /** Returns the level that is asked of a port, named in full as in {@code port.knocker}. */
    int requested(String port);

    /** Returns a port's profile, whether or not its switch is on. */
    int profile(int port);

    /** Tells whether a port's switch is on. */
    boolean isSwitchedOn(int port);

    /** Returns the flash period of a port's bank. */
    int flashSpeed(int port);

    /** Returns the level in force on a port, named in full; 0 if there is none. */
    int level(String port);

    /** Tells whether a port, named in full, can be between off and full. One that is not wired up counts as able. */
    boolean dims(String port);

    /**
     * Lets the cabinet's own logic work a port, named in full, within the same limits as the PC. The highest level
     * wins, and {@link #cutAll} returns every demand to 0.
     *
     * @param replaces whether what the PC asks stops counting
     */
    Demand demand(String port, boolean replaces);

    /** Counts the calls of {@link #cutAll}, by which a port that was cut can be told from one that was switched off. */
    long cuts();

    /** A level that something in the cabinet asks of a port, until it is closed. */
    @ProviderType
    interface Demand extends Registration {
        void set(int level);
    }

    /** Shows a level on a port in place of what is asked of it, within its limits; or stops doing so, if it is -1. */
    void override(int port, int level);

    /** Describes every configured port, in order of number. */
    List<Snapshot> list();

    /**
     * A port at one moment.
     *
     * @param name the name of its table, less {@code port.}
     * @param output the name of its output part, less {@code output.}
     * @param wire empty for a virtual port
     * @param requested the level asked for
     * @param level the level in force, before gamma and inversion
     * @param override what makes the two differ; empty if nothing does
     */
    record Snapshot(
            int number,
            String name,
            String output,
            Optional<Wire> wire,
            int requested,
            int level,
            String override,
            PartStatus status) {}
}
