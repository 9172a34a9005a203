package dev.pinion.test.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestWatcher;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a stock card to a working cabinet, by the manual. Each step goes on from the one before. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FirstCabinetTest {
    private static final String INSTALLING = "docs/installing.md";
    private static final String PI = "docs/raspberry-pi.md";
    private static final int FLIPPER = 5;
    private static final int ENABLE = 17;
    private static final int KNOCKER = 22;
    private static final int SHAKER = 23;

    private static Guest guest;
    private static Cabinet cabinet;
    private static String address;
    private static boolean broken;

    /** After a failure, every later step would only wait for its patience to end. */
    @RegisterExtension
    static final TestWatcher STOP_AT_FAILURE = new TestWatcher() {
        @Override
        public void testFailed(ExtensionContext context, Throwable cause) {
            broken = true;
        }
    };

    @BeforeAll
    static void boot() throws Exception {
        guest = new Guest("first");
        cabinet = new Cabinet(guest);
    }

    @BeforeEach
    void goOn() {
        Assumptions.assumeFalse(broken, "an earlier step has failed");
    }

    @AfterAll
    static void switchOff() throws IOException {
        guest.journal();
        guest.close();
    }

    @Test
    @Order(1)
    void twoCommandsAndARebootMakeAPinscapeThatDrivesNoPin() throws Exception {
        assertThat(guest.run("cat /sys/class/udc/*/function"))
                .as("what Imager's switch leaves")
                .contains("g_ether");
        guest.run("cp /opt/rig/new/* /home/pi; cp -r /boot/firmware /root/stock");
        assertThat(guest.typed(Manual.line(INSTALLING, "sudo apt install")))
                .contains("pinion.aot", "sudo pinion setup");
        assertThat(guest.type("pinion doctor").output()).contains("use sudo pinion doctor");

        String told = guest.typed(Manual.line(INSTALLING, "sudo pinion setup"));
        address = told.replaceFirst("(?s).*(http://raspberrypi\\S+).*", "$1");
        assertThat(told).contains("Zero 2 W", "\u2588", "http://192.0.2.1:8080/?token=", "sudo reboot");
        guest.rebootBy(Manual.line(INSTALLING, "sudo reboot"));

        cabinet.awaitDevice();
        assertThat(guest.run("cd " + Cabinet.USB + "; cat product idVendor")).isEqualTo("Pinscape Controller\nfafa\n");
        assertThat(guest.run("grep ^gpio /proc/pinion_rig").lines()).allMatch(line -> line.matches("gpio \\d+ "));
        assertThat(guest.run("systemctl list-dependencies --after --all --plain pinion"))
                .as("what it waits for")
                .contains("local-fs.target")
                .doesNotContain("sysinit.target", "network");
        assertThat(guest.run("cat /proc/$(systemctl show --value --property MainPID pinion)/maps"))
                .contains("pinion.aot");
        assertThat(guest.run("stat -c %U /dev/uhid")).isEqualTo("pinion\n");
    }

    @Test
    @Order(2)
    void theConsoleAnswersWithThePrintedTokenAndRefusesWithout() throws IOException {
        String status = Cabinet.CURL + "--output /dev/null --write-out '%{http_code}' ";
        assertThat(guest.run(status + "'" + address + "'")).isEqualTo("200");
        assertThat(guest.run(status + Cabinet.CONSOLE + "/api/status")).isEqualTo("401");
        assertThat(guest.run(status + "--request POST " + Cabinet.CONSOLE + "/api/boot/apply?token=0123456789abcdef"))
                .isEqualTo("401");
        assertThat(guest.typed(Manual.line(INSTALLING, "sudo pinion console"))).contains(address);
        cabinet.awaitStatus("\"boot\",\"state\":\"online\"");
    }

    @Test
    @Order(3)
    void anEditThatNeedsOverlaysIsAppliedFromTheConsoleByRoot() throws Exception {
        cabinet.api(
                "PATCH",
                "settings/safety",
                "{\"enable_pin\": \"GPIO17\", \"stall\": \"2min\", \"watchdog\": \"/dev/watchdog\"}");
        cabinet.api("PATCH", "settings/button.left_flipper", "{\"pin\": \"GPIO5\", \"key\": \"LeftShift\"}");
        cabinet.api(
                "PATCH",
                "settings/port.knocker",
                "{\"number\": 1, \"pin\": \"GPIO22\", \"coil\": true, \"label\": \"x\\ninit=/bin/sh\"}");
        cabinet.api("PATCH", "settings/port.shaker", "{\"number\": 2, \"pin\": \"GPIO23\"}");
        cabinet.api("PATCH", "settings/output.pwm", "{\"driver\": \"gpio\", \"pwm\": true}");
        cabinet.api("PATCH", "settings/port.lamp", "{\"number\": 3, \"output\": \"pwm\", \"pin\": \"GPIO13\"}");
        cabinet.api("PUT", "bundles/output-74hc595", "");
        cabinet.api("PATCH", "settings/output.chimes", "{\"driver\": \"74hc595\"}");
        cabinet.awaitStatus("\"boot\",\"state\":\"waiting\".*dtoverlay.{1,6}pwm");
        cabinet.awaitStatus("\"safety.watchdog\",\"state\":\"failed\".*system.conf.d");
        assertThat(cabinet.api("POST", "boot/apply", "")).contains("save them first");

        assertThat(guest.run("stat -c '%U %a' /run/pinion-setup.sock")).isEqualTo("pinion 600\n");

        cabinet.api("POST", "save", "");
        assertThat(cabinet.api("POST", "boot/apply", "")).contains("Changed /boot/firmware/config.txt");
        guest.awaitReboot();
        assertThat(guest.run("cat /boot/firmware/config.txt"))
                .contains("dtparam=spi=on", "dtoverlay=pwm,pin=13,func=4", "gpio=22=op,dl,pd")
                .doesNotContain("init=", "knocker");
    }

    @Test
    @Order(4)
    void theDoctorWaitsForTheStartingServiceAndFindsNothingWrong() throws IOException {
        guest.await("test -s " + Cabinet.HOME + "/state/lock");
        assertThat(guest.typed(Manual.line(PI, "sudo pinion doctor")))
                .contains(
                        "Waiting for the controller",
                        "ok boot",
                        "ok safety.watchdog feeding",
                        "ok transport",
                        "nothing is wrong");
        cabinet.awaitDevice();
    }

    @Test
    @Order(5)
    void anEdgeArrivesAsAKey() throws IOException {
        guest.run("setsid -f busybox od -An -tx1 -w9 -v -N18 " + Cabinet.node(1) + " >/run/keys; sleep 5");
        cabinet.wire("pin " + FLIPPER + " 0");
        guest.run("sleep 2");
        cabinet.wire("pin " + FLIPPER + " 1");
        guest.await("test -s /run/keys");
        assertThat(guest.run("cat /run/keys")).contains("01 02 00 00 00 00 00 00 00\n 01 00 00");
    }

    @Test
    @Order(6)
    void aMessageMovesPinsAndTheCoilsLimitEndsItsOwn() throws IOException {
        cabinet.send(255, 255, 51);
        cabinet.awaitDriven(KNOCKER, "010");
        cabinet.awaitDriven(SHAKER, "01");
        assertThat(guest.run("grep '^pwm 1' /proc/pinion_rig"))
                .as("GPIO13's channel")
                .isEqualTo("pwm 1 1 50000 10000\n");
        assertThat(guest.typed(Manual.line(INSTALLING, "sudo pinion off")))
                .contains("every output of the running controller is off");
        cabinet.awaitDriven(SHAKER, "010");
    }

    @Test
    @Order(7)
    void theEnableLinePulses() throws IOException {
        cabinet.wire("forget " + ENABLE);
        cabinet.awaitDriven(ENABLE, "1?(01){31}[01]{1,2}");
        assertThat(cabinet.driven(ENABLE)).hasSize(64);
    }

    @Test
    @Order(8)
    void aPinThatAnOverlayOwnsIsRefused() throws IOException {
        assertThat(guest.type("sudo pinion shell probe GPIO8").output()).contains("GPIO8 belongs to an SPI bus");
        cabinet.api("PATCH", "settings/button.stray", "{\"pin\": \"GPIO7\", \"key\": \"A\"}");
        cabinet.awaitStatus("GPIO7 belongs to an SPI bus");
        cabinet.api("POST", "revert", "");
        guest.run("""
                for round in $(seq 20); do
                  for pin in 7 8 9 16; do echo pin $pin 1 >/proc/pinion_rig; echo pin $pin 0 >/proc/pinion_rig; done
                  sleep 1
                done >/dev/null 2>&1 &""");
        assertThat(cabinet.api("POST", "next-press", "")).contains("\"GPIO16\"");
    }

    @Test
    @Order(9)
    void aPcThatDoesNotReadIsNamedAndASleepingOneIsWokenByAKey() throws IOException {
        cabinet.awaitStatus("\"usb.pinscape\",\"state\":\"waiting\",\"reason\":\"[^\"]*stopped reading[^\"]*hub");
        guest.run("setsid -f cat " + Cabinet.node(0) + " >/dev/null 2>&1");
        cabinet.awaitStatus("\"usb.pinscape\",\"state\":\"online\"");

        // With its keyboard in use, Linux suspends a device only if that offers remote wake-up, and no hidraw is open.
        String keyboard = "/dev/input/$(basename " + Cabinet.USB + ":1.1/*/input/*/event*)";
        guest.run("pkill -x cat; setsid -f cat " + keyboard + " >/dev/null 2>&1; sleep 2");
        guest.run("cd " + Cabinet.USB + "/power; echo 300 >autosuspend_delay_ms; echo auto >control");
        cabinet.awaitStatus("\"link\":\"suspended\"");
        String awake = "cat " + Cabinet.USB + "/power/runtime_active_time";
        String before = guest.run(awake).strip();
        assertThat(guest.run("sleep 3; " + awake).strip())
                .as("it sleeps on by itself")
                .isEqualTo(before);
        cabinet.wire("pin " + FLIPPER + " 0");
        guest.await("test $(" + awake + ") != " + before);
        cabinet.wire("pin " + FLIPPER + " 1");
        guest.run("echo on >" + Cabinet.USB + "/power/control; pkill -x cat");
        cabinet.awaitStatus("\"link\":\"connected\"");
    }

    @Test
    @Order(10)
    void aJumperIsTimedAndTheReportHasNoToken() throws IOException {
        String wire = Manual.line(PI, "sudo pinion doctor --wire");
        String[] pins = wire.replaceAll("\\D+", " ").strip().split(" ");
        assertThat(guest.type(wire).output()).contains("join the two with a jumper");
        assertThat(cabinet.driven(Integer.parseInt(pins[0])))
                .as("without the jumper")
                .isEmpty();
        cabinet.wire("join " + pins[0] + " " + pins[1]);
        assertThat(guest.typed(wire))
                .containsPattern("loop to pin \\d+ us \\d+ us \\d+ us\nedge delay, pin to loop \\d+ us");

        guest.typed(Manual.line(PI, "sudo pinion doctor --report"));
        assertThat(guest.run("cat /home/pi/pinion-report.txt"))
                .contains(
                        "Zero 2 W",
                        "Linux version 6",
                        "aarch64",
                        "# BEGIN Pinion",
                        "== Journal ==",
                        "Pinion is ready",
                        "[port.knocker]")
                .doesNotContain(address.replaceFirst(".*=", ""));
        assertThat(guest.run("stat -c %U /home/pi/pinion-report.txt")).isEqualTo("pi\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"KILL", "STOP"})
    @Order(11)
    void aProcessThatIsKilledOrFrozenEndsWithThePinOffAndTheDeviceBack(String signal) throws IOException {
        // The emulated watchdog would reset the guest long before the emulated processor had started Pinion again.
        cabinet.api("PATCH", "settings/safety", "{\"watchdog\": null}");
        cabinet.api("POST", "save", "");
        cabinet.wire("forget " + SHAKER);
        cabinet.send(0, 255);
        cabinet.awaitDriven(SHAKER, "1");
        String process =
                guest.run("systemctl show --value --property=MainPID pinion").strip();
        guest.run("kill -" + signal + " " + process + "; sleep 1");
        cabinet.wire("forget " + ENABLE);
        guest.await("! test -e " + Cabinet.USB + " && ! test -e /proc/" + process);
        cabinet.awaitDriven(SHAKER, "10");
        assertThat(cabinet.driven(ENABLE)).as("while pinion off runs").isEmpty();

        cabinet.awaitDevice();
        assertThat(cabinet.driven(SHAKER)).isEqualTo("10");
        cabinet.wire("forget " + KNOCKER);
        cabinet.send(255);
        cabinet.awaitDriven(KNOCKER, "10");
        cabinet.awaitDriven(ENABLE, "[01]{64}");
    }

    @Test
    @Order(12)
    void nothingInTheHomeIsRootsAndUndoRestoresTheCard() throws IOException {
        assertThat(guest.typed(Manual.line(INSTALLING, "sudo pinion shell"))).contains("transport online");
        guest.run(
                "systemctl stop pinion; rm " + Cabinet.HOME + "/state/lock " + Cabinet.HOME + "/state/last-good.toml");
        assertThat(guest.typed("sudo pinion off")).contains("every output is off");
        assertThat(guest.run("find " + Cabinet.HOME + " ! -user pinion")).isEmpty();

        guest.typed(Manual.line(INSTALLING, "sudo pinion setup --undo"));
        assertThat(guest.run("diff -r /root/stock /boot/firmware; cat /etc/modules-load.d/usb-gadget.conf"))
                .isEqualTo("g_ether\n");
        guest.typed(Manual.line(INSTALLING, "sudo apt purge") + " --yes");
        assertThat(guest.run("ls " + Cabinet.HOME + "; systemctl --failed --no-legend"))
                .contains("cabinet.toml")
                .doesNotContain("pinion");
    }
}
