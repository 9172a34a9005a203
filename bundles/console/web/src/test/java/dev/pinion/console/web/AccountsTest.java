package dev.pinion.console.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountsTest {
    private static final String V4 = "0100007F";
    private static final String MAPPED = "0000000000000000FFFF00000100007F";

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "0, 77, true",
        "990, 77, true",
        "1000, 77, true",
        "1001, 77, true",
        "1002, 77, false",
        "4242, 77, false",
        "0, 0, false"
    })
    void rootTheServiceAndItsGroupAreTrustedWhileTheirSocketIsOpen(int user, int inode, boolean trusted)
            throws IOException {
        write("proc/self/status", "Uid:\t990\t990\t990\t990\nGid:\t985\t985\t985\t985\n");
        write("etc/passwd", "member:x:1000:1000::/:\nprimary:x:1001:985::/:\nguest:x:1002:1002::/:\n");
        write("etc/group", "pinion:x:985:other,member\nusers:x:100:guest\n");
        for (String table : List.of("tcp", "tcp6")) {
            String host = table.equals("tcp") ? V4 : MAPPED;
            write("proc/net/tcp", "");
            // The first row is the console's own end.
            write(
                    "proc/net/" + table,
                    "0: %1$s:1F90 %1$s:C350 01 0:0 0:0 0 990 0 76\n 1: %1$s:C350 %1$s:1F90 01 0:0 0:0 0 %2$d 0 %3$d\n"
                            .formatted(host, user, inode));
            assertThat(new Accounts(root).isTrusted(at(50_000), at(8080))).isEqualTo(trusted);
            assertThat(new Accounts(root).isTrusted(at(50_001), at(8080))).isFalse();
        }
    }

    private static InetSocketAddress at(int port) {
        return new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), port);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }
}
