package dev.pinion.console.client;

import dev.pinion.core.home.Home;
import dev.pinion.core.launch.HomeOwner;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What only the launcher can do for a tool. It offers this service in the tools' own framework alone, where nothing
 * loads plug-ins, so that a tool may start as root.
 */
public interface Launcher {
    /** A home's controller: the one that is running, or else one that was started in this process. */
    interface Controller extends Closeable {
        ShellClient shell();

        /** Tells whether it was started here, with only some of its tables. */
        boolean isPartial();

        /** Waits a few seconds at most until no part is starting and nothing changes. */
        void settle() throws IOException, InterruptedException;
    }

    /** Returns the release's number. */
    String version();

    /** Returns the words that start {@code pinion} again, with this process's Java and its options. */
    List<String> command(List<String> arguments);

    /** Returns the script that started this process, which is how the package starts any. */
    Path script();

    /**
     * Reaches a home's controller. If there is none, it starts one with only some kinds of table.
     *
     * @param kinds with commas between
     */
    Controller reach(Home home, HomeOwner.Visit visit, String kinds) throws IOException, InterruptedException;

    /** Checks a home's cabinet as {@code pinion check} does, and returns what the command {@code survey} says of it. */
    String survey(Home home, HomeOwner.Visit visit) throws IOException;

    /** Tells whether a home has no {@code cabinet.toml}, or the untouched demo. */
    boolean isFresh(Home home) throws IOException;

    /** Gives a home the empty real cabinet, if it {@link #isFresh}. */
    void installEmpty(Home home) throws IOException;
}
