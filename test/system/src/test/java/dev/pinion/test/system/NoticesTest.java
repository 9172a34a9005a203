package dev.pinion.test.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console on a Pi, whose card is a directory, and whose root unit is its command on a socket. */
class NoticesTest {
    private static final Path PINION = Program.CHECKOUT.resolve("runtime/bin/pinion");

    @TempDir
    Path root;

    @Test
    void anEditThatOutgrowsTheBootFilesIsSavedAndAppliedFromAPhone() throws Exception {
        write("proc/device-tree/model", "Raspberry Pi 4 Model B Rev 1.5");
        write("sys/devices/platform/soc/soc:firmware/get_throttled", "50000");
        Path config = write("boot/firmware/config.txt", "arm_64bit=1\n");
        Path cabinet = write(
                "var/lib/pinion/cabinet.toml",
                "format = 1\nfeatures = [\"linux\"]\nbundles = [\"output-tlc59116\"]\nboard.driver = \"linux\"\n");
        Program.succeed(root, PINION, "setup", "--root", root);
        Files.createDirectories(root.resolve("run/systemd"));

        try (ServerSocketChannel unit = ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                        .bind(UnixDomainSocketAddress.of(root.resolve("run/pinion-setup.sock")));
                Controller controller = new Controller(PINION, cabinet.getParent(), "-Dpinion.system.root=" + root);
                Browser browser = new Browser(controller.address())) {
            browser.resize(375);
            browser.seeNotice("under-voltage has occurred");
            controller.shell("config add output.lamps driver=tlc59116 address=0x60;"
                    + " config add port.knocker number=1 output=lamps pin=0 coil=true active_low=true");
            browser.seeNotice("port.knocker is an inverted coil");
            browser.seeNotice("add dtparam=i2c_arm=on");
            browser.photograph("notices-phone");
            browser.resize(1200);
            browser.photograph("notices-wide");

            browser.click("Save, apply and reboot");
            browser.confirm();
            try (SocketChannel request = unit.accept()) {
                Process helper = Program.command(root, PINION, "setup", "--serve", "--root", root)
                        .start();
                try (OutputStream needs = helper.getOutputStream()) {
                    Channels.newInputStream(request).transferTo(needs);
                }
                helper.getInputStream().transferTo(Channels.newOutputStream(request));
            }
            browser.seeNotice("as the boot files have changed");
            assertThat(cabinet).content().contains("[port.knocker]");
            assertThat(config).content().contains("dtparam=i2c_arm=on", "core_freq_min=500");
            assertThat(browser.errors()).isEmpty();
        }
    }

    private Path write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        return Files.writeString(root.resolve(file), text);
    }
}
