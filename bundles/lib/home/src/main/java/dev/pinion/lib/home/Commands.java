package dev.pinion.lib.home;

/**
 * How the launcher, which cannot see any bundle's classes, has a bundle do something. The bundle registers a {@link
 * Function} from arguments to standard output under this property. It refuses by throwing an {@link
 * IllegalArgumentException} whose message is for the user.
 */
public final class Commands {
    public static final String PROPERTY = "pinion.command";

    private Commands() {}
}
