package dev.pinion.launcher;

import dev.pinion.core.installation.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pinion new-driver}. */
@Command(name = "new-driver", description = "Writes a Maven project with a working driver, a simulation and tests.")
final class NewDriverCommand implements Callable<Integer> {
    /** The kinds that have a template. */
    enum Kind {
        PLUNGER,
        NUDGE,
        INPUT,
        OUTPUT,
        IR,
        USB;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Parameters(index = "0", paramLabel = "KIND", description = "One of ${COMPLETION-CANDIDATES}.")
    Kind kind = Kind.OUTPUT;

    @Parameters(index = "1", paramLabel = "NAME", description = "What cabinet.toml will call it, such as pcf8574.")
    String typedName = "";

    @Option(names = "--dir", paramLabel = "DIR", description = "A directory that is new or empty. Default: NAME.")
    @Nullable
    Path typedDirectory;

    @Override
    public Integer call() throws IOException {
        Installation installation = Installation.at(Path.of(System.getProperty(Installation.PROPERTY)));
        String name = typedName.toLowerCase(Locale.ROOT);
        if (!name.matches("(?=.{1,40}$)[a-z0-9]+([_-][a-z0-9]+)*")) {
            throw new IllegalArgumentException(typedName
                    + " will not do as a name, which has up to 40 letters and digits, and - or _ between them");
        }
        if (installation.shipped().containsKey(kind + "-" + name)) {
            throw new IllegalArgumentException("Pinion has a driver " + kind + " " + name + "; choose another name");
        }
        Path directory = Objects.requireNonNullElse(typedDirectory, Path.of(name));
        if (Files.exists(directory) && !Arrays.equals(directory.toFile().list(), new String[0])) {
            throw new IllegalArgumentException(directory + " is in the way; name a directory that is new or empty");
        }
        Path sdk = installation.root().resolve("sdk");
        Path template = sdk.resolve("template");
        UnaryOperator<String> rename = text -> rename(text, name);
        try (Stream<Path> files = Files.walk(template.resolve("src"))) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(path -> isOfKind(template.relativize(path)))
                    .toList()) {
                write(
                        directory.resolve(rename.apply(template.relativize(file).toString())),
                        rename.apply(Files.readString(file)));
            }
        }
        write(
                directory.resolve("cabinet.toml"),
                rename.apply(Files.readString(template.resolve("project/" + kind + ".toml"))));
        for (String file : List.of("pom.xml", "README.md")) {
            write(
                    directory.resolve(file),
                    rename.apply(Files.readString(template.resolve("project/" + file)))
                            .replace("@kind@", kind.toString())
                            .replace("@version@", Main.version())
                            .replace(
                                    "@repository@",
                                    sdk.resolve("repository")
                                            .toUri()
                                            .toASCIIString()
                                            .replace("&", "%26")
                                            .replace("$", "%24")));
        }
        System.out.printf(
                "Wrote %s. Run mvn package there, and copy target/pinion-%s-%s.jar into plugins/.%n",
                directory, kind, name);
        return 0;
    }

    /** A kind has a package, with any below it, and a wiring file. */
    private boolean isOfKind(Path file) {
        return file.toString().contains("/acme_" + kind + "/") || file.endsWith(kind + ".acme.toml");
    }

    /** The templates call their driver Acme. A class name must begin with a letter, and not hide one of the API's. */
    private static String rename(String text, String name) {
        String safe = name.matches("\\d.*|input|output|strip") ? "my-" + name : name;
        String type = Pattern.compile("(?:^|[_-])(.)")
                .matcher(safe)
                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
        return Pattern.compile("acme_|Acme|acme").matcher(text).replaceAll(found -> switch (found.group()) {
            case "acme_" -> safe.replace('-', '_') + "_";
            case "Acme" -> type;
            default -> name;
        });
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(file, text);
    }
}
