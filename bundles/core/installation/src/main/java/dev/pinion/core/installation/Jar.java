package dev.pinion.core.installation;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A bundle's file as it was when it was read. Any change to the file makes another value. */
public record Jar(Path path, String symbolicName, long size, FileTime modified, Attributes headers) {
    /** Quoted text is matched too, so that no name is found in it. */
    private static final Pattern OWN_PACKAGE = Pattern.compile("\"[^\"]*\"|(?<![\\w.=])(dev\\.pinion\\.[\\w.]+)");

    private static final Pattern NAME = Pattern.compile("(?i)[^.].*\\.jar");

    /**
     * Reads a jar's name from its manifest.
     *
     * @throws IOException with a message for the builder, if it is not a whole bundle
     */
    public static Jar read(Path path) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            String name = manifest == null ? null : manifest.getMainAttributes().getValue("Bundle-SymbolicName");
            if (manifest == null || name == null) {
                throw new IOException("it is not a bundle: its manifest has no Bundle-SymbolicName");
            }
            return new Jar(
                    path,
                    name.split(";", -1)[0].strip(),
                    attributes.size(),
                    attributes.lastModifiedTime(),
                    manifest.getMainAttributes());
        } catch (ZipException e) {
            throw new IOException("it is not a jar, or was not copied whole", e);
        }
    }

    /** Like {@link #read}, for one that may be damaged inside: each entry must have its checksum. */
    public static Jar readChecked(Path path) throws IOException {
        Jar jar = read(path);
        try (ZipFile zip = new ZipFile(path.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    in.transferTo(OutputStream.nullOutputStream());
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entry.getName());
                    }
                }
            }
        } catch (ZipException | EOFException e) {
            throw new IOException("it is damaged inside; copy it again", e);
        }
        return jar;
    }

    /** Reads a jar, unless it is not a whole bundle. */
    public static Optional<Jar> readIfWhole(Path path) {
        try {
            return Optional.of(read(path));
        } catch (IOException _) {
            return Optional.empty();
        }
    }

    public String fileName() {
        return String.valueOf(path.getFileName());
    }

    /** Tells whether both files are there, and alike. */
    public boolean hasSameBytesAs(Jar other) {
        try {
            return size == other.size && Files.mismatch(path, other.path) < 0;
        } catch (IOException _) {
            return false;
        }
    }

    public String version() {
        return Objects.toString(headers.getValue("Bundle-Version"), "0.0.0");
    }

    /** Returns Pinion's own packages in a header such as {@code Import-Package}. */
    Set<String> packagesIn(String header) {
        return OWN_PACKAGE
                .matcher(Objects.toString(headers.getValue(header), ""))
                .results()
                .map(found -> found.group(1))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** Lists the jars in a directory by name, passing over the hidden files that some systems leave beside a copy. */
    public static List<Path> in(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(
                            file -> NAME.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList();
        }
    }
}
