package dev.pinion.api.driver;

import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * How a button or port is wired to an input or output part.
 *
 * @param owner the button's or port's name, for messages
 * @param pin a pin name in upper case, or a chip's channel number
 * @param activeLow whether low means pressed or on
 */
public record Wire(String owner, String pin, boolean activeLow) {
    private static final Pattern CHANNEL = Pattern.compile("\\d{1,6}");

    /** Returns the channel's number; empty if the pin has a name. */
    public OptionalInt channel() {
        return CHANNEL.matcher(pin).matches() ? OptionalInt.of(Integer.parseInt(pin)) : OptionalInt.empty();
    }
}
