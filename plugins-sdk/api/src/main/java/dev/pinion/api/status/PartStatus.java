package dev.pinion.api.status;

import java.util.Locale;

/**
 * One line of the controller's status.
 *
 * @param part the name of its table in {@code cabinet.toml}, such as {@code output.flashers}
 * @param reason what was found, or what the builder can do about it
 */
public record PartStatus(String part, State state, String reason) {
    /** Whether a part works. */
    public enum State {
        ONLINE,
        /** Nothing is wrong with it, but something that it needs is absent. */
        WAITING,
        FAILED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static PartStatus online(String part, String detail) {
        return new PartStatus(part, State.ONLINE, detail);
    }

    public static PartStatus waiting(String part, String reason) {
        return new PartStatus(part, State.WAITING, reason);
    }

    public static PartStatus failed(String part, String reason) {
        return new PartStatus(part, State.FAILED, reason);
    }
}
