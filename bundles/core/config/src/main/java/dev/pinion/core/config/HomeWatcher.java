package dev.pinion.core.config;

import dev.pinion.core.home.Home;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks at the home whenever it has changed and gone quiet, and once a second for what the kernel does not tell. */
final class HomeWatcher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(HomeWatcher.class);

    /** An editor empties a file before it fills it, and a jar arrives in pieces. */
    private static final long QUIET_MILLIS = 80;
    /** A jar that appears and is not written to has been moved in whole. */
    private static final long MOVED_IN_MILLIS = 20;

    private final WatchService events;
    private final List<Path> directories;
    private final Runnable look;

    /** Starts to watch. {@code end} is run after the last look. */
    HomeWatcher(Home home, Runnable look, Runnable end) throws IOException {
        this.events = home.root().getFileSystem().newWatchService();
        this.directories = List.of(home.root(), home.plugins());
        this.look = look;
        register();
        Thread.ofPlatform().name("pinion-home").daemon().start(() -> {
            watch();
            end.run();
        });
    }

    @Override
    public void close() throws IOException {
        events.close();
    }

    private void watch() {
        try {
            while (true) {
                WatchKey key = events.poll(1, TimeUnit.SECONDS);
                for (int waits = 0; key != null && waits < 1000; waits++) {
                    List<WatchEvent<?>> changes = key.pollEvents();
                    boolean movedIn = waits == 0
                            && key.watchable().equals(directories.getLast())
                            && changes.stream()
                                    .allMatch(change -> change.kind().equals(StandardWatchEventKinds.ENTRY_CREATE));
                    key.reset();
                    key = events.poll(movedIn ? MOVED_IN_MILLIS : QUIET_MILLIS, TimeUnit.MILLISECONDS);
                }
                register();
                lookOnce();
            }
        } catch (ClosedWatchServiceException | InterruptedException _) {
            LOG.debug("No longer watching {}", directories);
        }
    }

    private void lookOnce() {
        try {
            look.run();
        } catch (RuntimeException e) {
            LOG.error("A change in the home could not be applied", e);
        }
    }

    /** Registering again costs nothing, and finds a directory that was deleted and made anew. */
    private void register() {
        for (Path directory : directories) {
            try {
                directory.register(
                        events,
                        StandardWatchEventKinds.ENTRY_CREATE,
                        StandardWatchEventKinds.ENTRY_MODIFY,
                        StandardWatchEventKinds.ENTRY_DELETE);
            } catch (IOException e) {
                LOG.debug("{} cannot be watched", directory, e);
            }
        }
    }
}
