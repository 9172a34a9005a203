package dev.pinion.test.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A cabinet that was set up by hand under the last release, and a card for a Pi 5 that is prepared elsewhere. */
class UpgradeTest {
    private static final String CABINET = """
            # The builder's own.
            format = 1
            features = ["linux", "pinscape"]
            board.driver = "linux"
            transport.driver = "gadget"
            safety.stall = "2min"
            usb.pinscape.driver = "pinscape"
            output.gpio.driver = "gpio"
            output.lamps = { driver = "tlc59116", address = 0x60 }
            port.knocker = { number = 1, pin = "GPIO22", coil = true }
            port.lamp = { number = 2, output = "lamps", pin = 0 }
            """;

    @Test
    void anUpgradeKeepsTheHomeAndSetupLeavesTheBuildersFileAlone() throws Exception {
        try (Guest guest = new Guest("upgrade")) {
            Cabinet cabinet = new Cabinet(guest);
            guest.run("apt-get install --yes /opt/rig/old/*.deb; cp /opt/rig/new/* /home/pi");
            guest.await("test -e " + Cabinet.HOME + "/cabinet.toml");
            guest.run("cd " + Cabinet.HOME
                    + "; sudo -u pinion cp /usr/lib/pinion/drivers/pinion-output-tlc59116.jar plugins/\n"
                    + "sudo -u pinion tee cabinet.toml >/dev/null <<'END'\n" + CABINET + "END");
            guest.await("systemctl is-active --quiet pinion");
            guest.run("touch " + Cabinet.HOME + "/state/left-by-sudo");
            String sums = "cd " + Cabinet.HOME + "; sha256sum cabinet.toml plugins/*";
            String before = guest.run(sums);

            guest.typed(Manual.line("docs/installing.md", "sudo apt install"));
            assertThat(guest.typed("sudo pinion setup"))
                    .contains("add dtparam=i2c_arm=on", "add gpio=22=op,dl,pd", "not open to the network");
            guest.rebootBy("sudo reboot");
            cabinet.wire("chip 96 31");
            cabinet.wire("fix 96 27 208");
            cabinet.awaitDevice();
            assertThat(guest.run(sums)).isEqualTo(before);
            assertThat(guest.run("find " + Cabinet.HOME + " ! -user pinion")).isEmpty();

            cabinet.send(255, 0x5A);
            cabinet.awaitDriven(22, "010");
            guest.await("grep -q '^i2c 96 ....5a' /proc/pinion_rig");

            guest.typed(Manual.line("docs/installing.md", "sudo pinion shell 'config"));
            assertThat(guest.typed("sudo pinion console")).contains(Cabinet.CONSOLE + "/?token=");
            cabinet.awaitStatus("\"boot\",\"state\":\"online\"");
        }
    }

    @Test
    void theDeviceTreeToolsApplyOurOverlayForAPiFivesFourPwmPins(@TempDir Path card) throws Exception {
        Files.createFile(Files.createDirectories(card.resolve("boot/firmware")).resolve("config.txt"));
        Files.writeString(
                card.resolve("cabinet.toml"),
                "format = 1\nboard.driver = \"linux\"\noutput.gpio = { driver = \"gpio\", pwm = true }\n"
                        + IntStream.of(12, 13, 18, 19)
                                .mapToObj(pin -> "port.p%1$d = { number = %1$d, pin = \"GPIO%1$d\" }\n".formatted(pin))
                                .collect(Collectors.joining()));
        Files.writeString(card.resolve("base.dts"), """
                /dts-v1/;
                / { rp1_gpio: gpio@d0000 { }; rp1_pwm0: pwm@98000 { status = "disabled"; }; };
                """);
        Process tools = new ProcessBuilder(
                        "sh",
                        "-ec",
                        """
                "$0" setup --root . --home . --model 5 >&2
                dtc --quiet --symbols --out base.dtb base.dts
                fdtoverlay -i base.dtb -o merged.dtb boot/firmware/overlays/pinion-pwm-12-13-18-19.dtbo
                pins=/gpio@d0000/pinion_pwm_pins
                test $(fdtget merged.dtb /pwm@98000 pinctrl-0) = $(fdtget merged.dtb $pins phandle)
                fdtget merged.dtb /pwm@98000 status $pins function $pins pins
                """,
                        Guest.CHECKOUT.resolve("runtime/bin/pinion").toString())
                .directory(card.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(tools.getInputStream().readAllBytes(), UTF_8))
                .endsWith("okay\npwm0\ngpio12 gpio13 gpio18 gpio19\n");
    }
}
