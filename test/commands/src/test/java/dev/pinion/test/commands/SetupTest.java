package dev.pinion.test.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code pinion setup} on a card in a directory, and what {@code check} says of a board. */
class SetupTest {
    private static final Path CABINETS = Pinion.CHECKOUT.resolve("runtime/cabinets");
    private static final String LINUX = "format = 1\nfeatures = [\"linux\"]\nboard.driver = \"linux\"\n";

    @TempDir
    Path root;

    private Path config;
    private Path home;
    private Path cabinet;
    private String stock;

    @BeforeEach
    void makeCard() throws IOException {
        stock = Files.readString(Pinion.CHECKOUT.resolve("test/board/guest/boot/config.txt"));
        config = write("boot/firmware/config.txt", stock);
        write("proc/device-tree/model", "Raspberry Pi Zero 2 W Rev 1.0\0");
        write("etc/hostname", "Cabinet\n");
        home = root.resolve("var/lib/pinion");
        cabinet = home.resolve("cabinet.toml");
    }

    @Test
    void aFreshCardGetsTheEmptyCabinetWhoseOwnSurveyAsksForNothingMore() throws IOException {
        assertThat(setup("--dry-run").output()).contains("Would write an empty cabinet", "add dtparam=strict_gpiod");
        assertThat(config).hasContent(stock);
        assertThat(home).doesNotExist();

        String first = setup().output();
        String address = "http://cabinet.local:8080/?token=" + Files.readString(home.resolve("state/web-token"));
        assertThat(first).contains(address, "sudo reboot", "\u2588");
        assertThat(cabinet).hasSameTextualContentAs(CABINETS.resolve("empty.toml"));
        assertThat(setup().output())
                .contains("already suits the cabinet", address)
                .doesNotContain("reboot");

        setup("--undo").output();
        assertThat(config).hasBinaryContent(stock.getBytes(UTF_8));
        assertThat(cabinet).exists();
    }

    @Test
    void theDemoIsReplacedOnlyWhileItIsUntouched() throws IOException {
        String demo = Files.readString(CABINETS.resolve("demo.toml"));
        write("var/lib/pinion/cabinet.toml", demo + "# mine\n");
        Pinion edited = setup();
        assertThat(edited.output()).contains("not open to the network");
        assertThat(edited.err()).contains("only the USB port is set up").doesNotContain("PWM");
        assertThat(cabinet).hasContent(demo + "# mine\n");
        assertThat(config).content().as("simulated ports hold no real pin").doesNotContain("gpio=");

        Files.writeString(cabinet, demo);
        setup().output();
        assertThat(cabinet).hasSameTextualContentAs(CABINETS.resolve("empty.toml"));
    }

    @Test
    void theExampleGetsItsBusItsPwmAndEachCoilHeldOff() throws IOException {
        write("var/lib/pinion/cabinet.toml", Files.readString(CABINETS.resolve("raspberry-pi.toml")));
        setup().output();
        assertThat(Files.readAllLines(config))
                .contains(
                        "dtparam=i2c_arm=on",
                        "core_freq=250",
                        "dtoverlay=pwm-2chan,pin=18,func=2,pin2=19,func2=2",
                        "gpio=18=op,dl,pd",
                        "gpio=24=op,dl,pd")
                .doesNotContain("dtparam=spi=on", "gpio=4=op,dl,pd");
        assertThat(Pinion.run("check", cabinet).output()).endsWith("""
                        # USB: 2 of a Raspberry Pi's 7 endpoints
                        # I2C 1: 166240 clocks a second, 42% of 400 kHz: nudge (25%), output.lamps (2%), plunger (15%)
                        """);
    }

    @Test
    void everyPartsOwnPinsAreHeldAndAStrangersDriverIsJudgedByItsKeys() throws IOException {
        write("var/lib/pinion/cabinet.toml", LINUX + """
                output.gpio.driver = "gpio"
                port.relay = { number = 1, pin = "gpio4", active_low = true }
                output.chimes = { driver = "74hc595", chip_select = 1, enable_pin = "GPIO5" }
                strip.sides = { driver = "ws2812", leds = 600 }
                nudge = { driver = "acme", bus = 1, address = 0x68 }
                safety = { enable_pin = "GPIO6", watchdog = "/dev/watchdog" }
                tv = { sense_pin = "GPIO16", latch_pin = "GPIO17", relay_pin = "GPIO20" }
                lamp = { pins = ["GPIO21", "GPIO22", "GPIO23"], active_low = true }
                ir = { receiver_pin = "GPIO27", emitter_pin = "GPIO26" }
                """);
        setup().output();
        assertThat(Files.readAllLines(config))
                .contains(
                        "dtparam=spi=on",
                        "dtparam=i2c_arm=on",
                        "dtoverlay=gpio-ir,gpio_pin=27",
                        "dtoverlay=gpio-ir-tx,gpio_pin=26")
                .filteredOn(line -> line.startsWith("gpio="))
                .map(line -> line.replaceAll("gpio=|=op,d|,p.", ""))
                .containsExactly("4h", "5h", "6l", "17l", "20l", "21h", "22h", "23h", "26l");
        assertThat(root.resolve("etc/modprobe.d/pinion.conf")).content().contains("bufsiz=8192");
        assertThat(root.resolve("etc/systemd/system.conf.d/90-pinion-watchdog.conf"))
                .exists();
    }

    @Test
    void aCabinetThatIsFaultyOrClashesChangesNothing() throws IOException {
        write("var/lib/pinion/cabinet.toml", LINUX + "[port.a]\nnumber = x\n");
        assertThat(setup().err()).contains("cabinet.toml:5");
        Files.writeString(cabinet, LINUX + """
                output.gpio.driver = "gpio"
                port.knocker = { number = 1, pin = "GPIO8" }
                output.chimes.driver = "74hc595"
                """);
        Pinion clash = setup();
        assertThat(clash.status()).isOne();
        assertThat(clash.err()).contains("GPIO8 (port.knocker) is a pin of the bus");
        assertThat(config).hasContent(stock);
        assertThat(Pinion.run("check", cabinet).err()).contains("on a Raspberry Pi, GPIO8 (port.knocker) is a pin");
    }

    @Test
    void underSudoNothingInAnotherUsersHomeBecomesRoots() throws Exception {
        Assumptions.assumeTrue(System.getProperty("user.name").equals("root"), "this is not root");
        Files.setAttribute(Files.createDirectories(home), "unix:uid", 65534);
        // First the owner cannot get to the home, and then it can.
        for (String rights : List.of("rwx------", "rwxr-xr-x")) {
            Files.setPosixFilePermissions(root, PosixFilePermissions.fromString(rights));
            assertThat(Controller.run(home, "setup", "--root", root.toString()).output())
                    .contains("?token=");
            Files.writeString(cabinet, "format = 1\n# " + rights + "\n[web]\nlisten = \"0.0.0.0\"\n");
            assertThat(Controller.run(home, "off").output()).contains("every output is off");
            try (Stream<Path> files = Files.walk(home)) {
                for (Path file : files.toList()) {
                    assertThat(Files.getAttribute(file, "unix:uid"))
                            .as(file.toString())
                            .isEqualTo(65534);
                }
            }
        }
        assertThat(config).content().contains("strict_gpiod");
    }

    @Test
    void anotherComputerIsToldWhatToDoAndAMountedCardNeedsItsModel() throws IOException {
        Files.delete(root.resolve("proc/device-tree/model"));
        Pinion other = setup();
        assertThat(other.status()).isOne();
        assertThat(other.out()).contains("no Raspberry Pi", "by hand", "/sys/class/udc");
        assertThat(home).doesNotExist();
        assertThat(setup("--model", "6").status()).isEqualTo(2);
        assertThat(setup("--model", "5").output()).contains("Raspberry Pi 5");
        Files.delete(config);
        assertThat(setup("--model", "5").refusal()).contains("mount the boot partition");
    }

    @Test
    void checkWarnsOfWhatTheBoardCannotCarry() throws IOException {
        write(
                "var/lib/pinion/cabinet.toml",
                LINUX
                        + Stream.of("pinscape", "keyboard", "ledwiz", "openpinball", "feedback", "xinput")
                                .map(driver -> "usb." + driver + ".driver = \"" + driver + "\"\n")
                                .collect(Collectors.joining())
                        + """
                usb.strips = { driver = "teensy", strips = [""] }
                usb.identity = { driver = "identity", preset = "pinscape" }
                input.a = { driver = "pca9555", poll = "250us" }
                input.b = { driver = "pca9555", address = 0x21, poll = "250us" }
                output.lamps = { driver = "tlc59116", address = 0x60 }
                port.knocker = { number = 1, output = "lamps", pin = 0, coil = true, active_low = true }
                port.lamp = { number = 2, output = "lamps", pin = 1, active_low = true }
                """);
        Pinion check = Pinion.run("check", cabinet);
        assertThat(check.output()).contains("# USB: 8 of");
        assertThat(check.err())
                .contains(
                        "need 8 endpoints, and a Raspberry Pi has 7; drop 1",
                        "usb.strips (2)",
                        "98% of 400 kHz",
                        "port.knocker is an inverted coil on output.lamps")
                .doesNotContain("port.lamp ", "usb.identity (");
    }

    @Test
    void statusFollowsAnEditThatOutgrowsTheBootFiles() throws Exception {
        write("sys/devices/platform/soc/soc:firmware/get_throttled", "50000\n");
        write("var/lib/pinion/cabinet.toml", LINUX);
        setup().output();
        try (Controller controller = new Controller(home, "--no-web", "-Dpinion.system.root=" + root)) {
            controller.await("status", "boot online", "supply failed under-voltage has occurred");
            controller.shell("config add ir receiver_pin=GPIO27").output();
            assertThat(setup().err()).contains("changes that are not saved");
            controller.shell("config save").output();
            controller.await("status", "boot waiting for sudo pinion setup", "add dtoverlay=gpio-ir,gpio_pin=27");
            Files.createDirectories(root.resolve("run/systemd"));
            setup().output();
            controller.await("status", "boot waiting for a reboot");
        }
    }

    private Pinion setup(String... options) {
        return Pinion.run(Stream.concat(Stream.of("setup", "--root", root), Stream.of(options))
                .toArray());
    }

    private Path write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        return Files.writeString(root.resolve(file), text);
    }
}
