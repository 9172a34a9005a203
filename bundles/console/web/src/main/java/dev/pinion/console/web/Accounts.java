package dev.pinion.console.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tells which account of this machine is at the other end of a connection.
 *
 * @param root the directory that holds {@code proc} and {@code etc}
 */
record Accounts(Path root) {
    private static final String ROOT_USER = "0";

    /** Tells whether the caller is root, this program's user or in its group. One that cannot be found is not. */
    boolean isTrusted(InetSocketAddress caller, InetSocketAddress ours) throws IOException {
        Optional<String> user = ownerOf(caller, ours);
        if (user.isEmpty()) {
            return false;
        }
        return user.get().equals(ROOT_USER) || user.get().equals(own("Uid:")) || isIn(user.get(), own("Gid:"));
    }

    /** A socket that its program has closed has no inode, and is listed as root's. */
    private Optional<String> ownerOf(InetSocketAddress caller, InetSocketAddress ours) throws IOException {
        List<List<String>> sockets = new ArrayList<>(rows("proc/net/tcp", "\\s+"));
        sockets.addAll(rows("proc/net/tcp6", "\\s+"));
        return sockets.stream()
                .filter(row -> row.size() > 9
                        && is(row.get(1), caller)
                        && is(row.get(2), ours)
                        && !row.get(9).equals("0"))
                .map(row -> row.get(7))
                .findFirst();
    }

    private String own(String field) throws IOException {
        return rows("proc/self/status", "\\s+").stream()
                .filter(row -> row.getFirst().equals(field))
                .map(row -> row.get(2))
                .findFirst()
                .orElse("");
    }

    private boolean isIn(String user, String group) throws IOException {
        List<String> members = rows("etc/group", ":").stream()
                .filter(row -> row.size() > 3 && row.get(2).equals(group))
                .flatMap(row -> Stream.of(row.get(3).split(",", -1)))
                .toList();
        return rows("etc/passwd", ":").stream()
                .filter(row -> row.size() > 3 && row.get(2).equals(user))
                .anyMatch(row -> row.get(3).equals(group) || members.contains(row.getFirst()));
    }

    private List<List<String>> rows(String name, String separator) throws IOException {
        Path file = root.resolve(name);
        return Files.exists(file)
                ? Files.readAllLines(file, ISO_8859_1).stream()
                        .map(line -> List.of(line.strip().split(separator, -1)))
                        .toList()
                : List.of();
    }

    /** The kernel prints an address as 32-bit words in the processor's byte order, and then the port. */
    private static boolean is(String listed, InetSocketAddress address) {
        if (!listed.matches("(\\p{XDigit}{8}|\\p{XDigit}{32}):%04X".formatted(address.getPort()))) {
            return false;
        }
        ByteBuffer bytes = ByteBuffer.allocate(listed.indexOf(':') / 2).order(ByteOrder.nativeOrder());
        while (bytes.hasRemaining()) {
            bytes.putInt(HexFormat.fromHexDigits(listed, 2 * bytes.position(), 2 * bytes.position() + 8));
        }
        try {
            return InetAddress.getByAddress(bytes.array()).equals(address.getAddress());
        } catch (UnknownHostException e) {
            throw new AssertionError("it has 4 or 16 bytes", e);
        }
    }
}
