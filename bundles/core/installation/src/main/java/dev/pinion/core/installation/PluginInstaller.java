package dev.pinion.core.installation;

import dev.pinion.core.home.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Puts jars into a home's {@code plugins/}, each whole or not at all, and can take that back. */
public final class PluginInstaller {

    /** What a jar that has been replaced has after its name. It is no longer loaded. */
    private static final String ASIDE = ".previous";

    private final Path directory;
    private final KeptVersions kept;
    private final Installation installation;
    private final List<Path> added = new ArrayList<>();
    private final List<Path> replaced = new ArrayList<>();

    PluginInstaller(Home home, Installation installation) {
        this.directory = home.plugins();
        this.kept = new KeptVersions(home);
        this.installation = installation;
    }

    /** Makes one for the home and the installation that a framework's properties name. */
    public static PluginInstaller of(UnaryOperator<String> properties) throws IOException {
        return new PluginInstaller(
                new Home(Path.of(properties.apply(Home.PROPERTY))),
                Installation.at(Path.of(properties.apply(Installation.PROPERTY))));
    }

    /** Installs a bundle in place of any other jar with its file name or its symbolic name, and says what happened. */
    public String install(String name, byte[] bytes) throws IOException {
        Path target = Files.createDirectories(directory).resolve(name);
        Path draft = directory.resolve("." + UUID.randomUUID());
        try {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Jar jar = Jar.readChecked(draft);
            List<Jar> olds = Jar.in(directory).stream()
                    .flatMap(file -> Jar.readIfWhole(file).stream())
                    .filter(old ->
                            old.path().equals(target) || old.symbolicName().equals(jar.symbolicName()))
                    .toList();
            for (Jar old : olds) {
                if (!added.contains(old.path())) {
                    Files.copy(old.path(), aside(old.path()), StandardCopyOption.REPLACE_EXISTING);
                    replaced.add(old.path());
                }
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            added.add(target);
            // Only now, or the bundle would be removed for a moment.
            for (Jar old : olds) {
                if (!old.path().equals(target)) {
                    Files.delete(old.path());
                }
            }
            return name + " has " + jar.symbolicName() + " " + jar.version()
                    + olds.stream()
                            .map(old -> ", in place of %s%s in %s"
                                    .formatted(
                                            old.symbolicName().equals(jar.symbolicName())
                                                    ? ""
                                                    : old.symbolicName() + " ",
                                            old.version(),
                                            old.path().getFileName()))
                            .collect(Collectors.joining())
                    + installation
                            .find(jar.symbolicName())
                            .filter(_ -> olds.stream()
                                    .noneMatch(old -> old.symbolicName().equals(jar.symbolicName())))
                            .map(shipped -> ", in place of the shipped " + shipped.version())
                            .orElse("");
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Replaces a jar by the last other version of it that worked, and says what happened.
     *
     * @throws IOException with a message for the builder, if there is none
     */
    public String goBack(Path file) throws IOException {
        Jar earlier = kept.before(file)
                .orElseThrow(() -> new IOException("no other version of it has worked here"
                        + Jar.readIfWhole(file)
                                .flatMap(jar -> installation.find(jar.symbolicName()))
                                .map(shipped -> "; delete it to go back to the shipped " + shipped.version())
                                .orElse("")));
        // It may have been the name of another bundle's file since, so it takes this one's.
        String note = install(String.valueOf(file.getFileName()), Files.readAllBytes(earlier.path()));
        for (Jar later : kept.after(earlier)) {
            String name = later.fileName() + "." + later.version().replaceAll("[^\\w.-]", "_");
            Files.copy(later.path(), directory.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        kept.forgetAfter(earlier);
        return note;
    }

    /** Takes back all that has been installed through this object. */
    public void undo() throws IOException {
        for (Path old : replaced) {
            Files.move(aside(old), old, StandardCopyOption.ATOMIC_MOVE);
        }
        for (Path jar : added) {
            if (!replaced.contains(jar)) {
                Files.deleteIfExists(jar);
            }
        }
    }

    private static Path aside(Path jar) {
        return jar.resolveSibling(jar.getFileName() + ASIDE);
    }
}
