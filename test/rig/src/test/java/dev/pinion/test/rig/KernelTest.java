package dev.pinion.test.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hid4java.HidDevice;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Pins, buses and the gadget, as a game uses them. */
@Order(1)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KernelTest {
    @BeforeAll
    static void start() throws Exception {
        Rig.controller();
    }

    @Test
    @Order(1)
    void dofFindsAPinscapeAndLearnsItsPorts() throws Exception {
        try (Pc pc = Pc.connect()) {
            assertThat(pc.device().getProductId()).isEqualTo(0x00F7);
            assertThat(pc.device().getProduct()).isEqualTo("Pinscape Controller");
            assertThat(pc.device().getReleaseNumber()).isGreaterThanOrEqualTo(10);
            assertThat(pc.device().getInterfaceNumber()).isZero();
            assertThat(Path.of("/sys/bus/usb/devices/1-1:1.0/interface")).doesNotExist();
            assertThat(Files.readString(Path.of("/sys/bus/usb/devices/1-1:1.0/ep_81/interval")))
                    .isEqualTo("1ms\n");
            assertThat(pc.read().get(1)).as("a state report comes unasked").isZero();

            ByteBuffer configuration = pc.ask(0x8800, 65, 4);
            assertThat(configuration.getShort(2)).as("ports").isEqualTo((short) 9);
            assertThat(configuration.getShort(4)).as("unit less one").isEqualTo((short) 2);
        }
    }

    @Test
    @Order(2)
    void pinsStartAtTheirOffLevelAndFollowTheHost() throws Exception {
        assertThat(Wiring.driven(Rig.KNOCKER)).isEqualTo("0");
        assertThat(Wiring.driven(Rig.RELAY)).isEqualTo("1");
        try (Pc pc = Pc.connect()) {
            pc.send(200, 255, 255);
            Eventually.holds(() -> assertThat(Wiring.driven(Rig.KNOCKER) + " " + Wiring.driven(Rig.RELAY))
                    .isEqualTo("01 10"));
            pc.send(65, 5);
            Eventually.holds(() -> assertThat(Wiring.driven(Rig.KNOCKER) + " " + Wiring.driven(Rig.RELAY))
                    .isEqualTo("010 101"));
        }
    }

    @Test
    @Order(3)
    void chipsAreDrivenThroughI2cDevSpidevAndPwm() throws Exception {
        try (Pc pc = Pc.connect()) {
            pc.send(200, 0, 0, 0x5A, 1, 51);
            Eventually.holds(() -> {
                assertThat(Wiring.register(Rig.TLC59116, 0x02 + 4)).isEqualTo(0x5A);
                assertThat(Wiring.spi(1)).isEqualTo("0 1000000 0200");
                assertThat(Wiring.pwm(1)).isEqualTo("1 50000 10000");
            });
        }
    }

    @Test
    @Order(4)
    void anI2cSensorMovesTheJoystick() throws Exception {
        try (Pc pc = Pc.connect()) {
            Rig.reflect(2300);
            Eventually.holds(() -> assertThat(pc.latest().getShort(12)).isEqualTo((short) 4096));
            Rig.reflect(4800);
            Eventually.holds(() -> assertThat(pc.latest().getShort(12)).isZero());
        }
    }

    @Test
    @Order(5)
    void edgesArriveAsKeysAndJoystickButtons() throws Exception {
        // KEY_A, the joystick's third button and KEY_VOLUMEUP
        Map<Integer, Integer> codes = new TreeMap<>(Map.of(5, 30, 6, 0x122, 7, 115));
        List<String> expected = new ArrayList<>();
        try (Pc pc = Pc.connect();
                InputEvents events = new InputEvents()) {
            // Linux ignores reports for 50 ms after a device is opened.
            Thread.sleep(1000);
            for (Map.Entry<Integer, Integer> button : codes.entrySet()) {
                for (boolean down : List.of(true, false)) {
                    Wiring.hold(button.getKey(), !down);
                    expected.add(button.getValue() + (down ? " down" : " up"));
                    Eventually.holds(() -> assertThat(events.seen()).isEqualTo(expected));
                    Eventually.holds(
                            () -> assertThat(pc.latest().getInt(4)).isEqualTo(down && button.getKey() == 6 ? 4 : 0));
                }
            }
        }
    }

    @Test
    @Order(6)
    void aMissingChipIsNamedAndALostOneComesBack() throws Exception {
        assertThat(Rig.controller().shell("status"))
                .contains("nudge failed I2C 1, 0x1D: no chip answers")
                .contains("board online /dev/gpiochip0 (pinion-rig), 28 pins")
                .contains("transport online a PC is connected to dummy_udc.0");
        Wiring.chip(0x29, 0xFF);
        assertThat(Rig.controller().shell("scan 1"))
                .contains("I2C 1, 0x29 answers; try plunger-vl6180x", "I2C 1, 0x60 is in use by output.lamps");
        Wiring.hold(23, false);
        assertThat(Rig.controller().shell("probe GPIO23")).isEqualTo("GPIO23 is low\n");
        Wiring.chip(Rig.TLC59116, 0);
        Rig.await("status", "output.lamps failed I2C 1, 0x60: no chip answers");
        Wiring.chip(Rig.TLC59116, 0x1F);
        Rig.await("status", "output.lamps online");
    }

    @Test
    @Order(7)
    void unpluggingSwitchesEverythingOffAndAReplugRecovers() throws Exception {
        Rig.switchEverythingOn();
        Cable.setPlugged(false);
        Eventually.holds(Rig::everythingIsOff);
        Rig.await("status", "transport waiting");
        Cable.setPlugged(true);
        try (Pc pc = Pc.connect()) {
            assertThat(pc.ask(0x8800, 65, 4).getShort(2)).isEqualTo((short) 9);
        }
        Rig.everythingIsOff();
        Rig.switchEverythingOn();
    }

    @Test
    @Order(8)
    void suspendingSwitchesEverythingOffAndAResumeRecovers() throws Exception {
        Rig.switchEverythingOn();
        Cable.suspend();
        Eventually.holds(Rig::everythingIsOff);
        Rig.await("status", "transport waiting for the PC to wake");
        Cable.resume();
        Rig.switchEverythingOn();
    }

    @Test
    @Order(9)
    void infraredGoesBothWaysThroughLirc() throws Exception {
        try (Pc pc = Pc.connect()) {
            try (InputEvents events = new InputEvents()) {
                Thread.sleep(1000);
                Air.flashNec(0x04, 0xFB, 0x08, 0xF7);
                // KEY_MUTE
                Eventually.holds(() -> assertThat(events.seen()).containsExactly("113 down", "113 up"));
            }
            try (Air air = new Air()) {
                // Sony's eight bits, three times.
                pc.send(65, 15, 22, 0, 0x83);
                pc.send(65, 16);
                List<Integer> frame = List.of(2400, 1200, 1200, 600, 600, 600, 600, 600, 1200);
                Eventually.holds(() -> assertThat(air.marks())
                        .isEqualTo(Stream.of(frame, frame, frame)
                                .flatMap(List::stream)
                                .toList()));
            }
        }
    }

    @Test
    @Order(10)
    void theConfigToolReadsWritesAndSaves() throws Exception {
        Path file = Controller.HOME.resolve("cabinet.toml");
        String before = Files.readString(file);
        Map<String, int[]> variables;
        String id;
        try (Pc pc = Pc.connect()) {
            ConfigTool tool = new ConfigTool(pc);
            id = tool.detect();
            variables = tool.readAll();
            assertThat(variables).hasSize(295);
            // The first button is on GPIO5, which stands for PTB3, and sends A.
            assertThat(variables.get("254[1]")).containsExactly(254, 1, 35, 2, 4, 0, 0);
            variables.get("254[1]")[4] = 5;
            variables.get("2")[1] = 4;
            variables.put("14", new int[] {14, 1, 0, 1, 2, 0, 0});
            tool.save(variables);
            Eventually.holds(() -> assertThat(Pc.interfaces()).isEmpty());
        }
        try (Pc pc = Pc.connect()) {
            ConfigTool tool = new ConfigTool(pc);
            assertThat(tool.detect()).isEqualTo(id);
            Eventually.holds(
                    () -> assertThat(tool.readAll()).usingRecursiveComparison().isEqualTo(variables));
        }
        assertThat(Files.readString(file).replace("kept = [\"14: 1 0 1 2 0 0\"]\n", ""))
                .isEqualTo(before.replace("unit = 3", "unit = 4").replace("key = \"A\"", "key = \"B\""));
        assertThat(Rig.controller().shell("buttons")).contains("flipper gpio GPIO5 B");
    }

    @Test
    @Order(11)
    void anEditMovesThePlungerToAKernelConverter() throws Exception {
        Rig.edited(
                () -> {
                    for (int counts : List.of(4095, 819)) {
                        Wiring.convert(counts);
                        Rig.await("plunger", "reading " + counts * 65535 / 4095 + " of");
                    }
                },
                "driver = \"vcnl4010\"",
                "driver = \"adc\"\npin = \"iio0:3\"",
                "plunger-vcnl4010",
                "plunger-adc");
    }

    @Test
    @Order(12)
    void aLinuxInputDeviceGivesButtonsAndMayBeUnplugged() throws Exception {
        Rig.edit("bundles = [", "bundles = [\"input-evdev\", ", "[ir]", """
        [input.usb]
        driver = "evdev"
        device = "rig encoder"
        [button.key]
        input = "usb"
        pin = 289
        key = "Joystick5"
        [button.stick]
        input = "usb"
        pin = "abs0-"
        key = "Joystick6"
        [button.wheel]
        input = "usb"
        pin = "REL8+"
        key = "Joystick7"
        [ir]""");
        Rig.await("status", "input.usb failed no input device is named");
        try (Pc pc = Pc.connect()) {
            for (int plugging = 0; plugging < 2; plugging++) {
                try (Gamepad gamepad = new Gamepad()) {
                    Rig.await("status", "input.usb online");
                    gamepad.report(0b110, -127, 0);
                    Eventually.holds(() -> assertThat(pc.latest().getInt(4)).isEqualTo(0b11_0000));
                    Rig.await("status", "without a button: pin = \"290\"");
                    // A new run sees no event for what is already held, so it must ask the kernel.
                    Rig.controller().shell("config set input.usb grab " + (plugging == 1));
                    Eventually.holds(() -> assertThat(Rig.controller().shell("status"))
                            .contains("input.usb online")
                            .doesNotContain("without a button"));
                    Eventually.holds(() -> assertThat(pc.latest().getInt(4)).isEqualTo(0b11_0000));
                    gamepad.report(0b010, 0, 1);
                    Eventually.holds(() -> assertThat(pc.latest().getInt(4)).isEqualTo(0b01_0000));
                }
                Rig.await("status", "input.usb failed");
                Eventually.holds(() -> assertThat(pc.latest().getInt(4)).isZero());
            }
        }
        assertThat(Rig.controller().shell("buttons")).contains("wheel usb REL8+ Joystick7 - up 2");
    }

    @Test
    @Order(13)
    void aGameOnTheSameMachineNeedsNoCable() throws Exception {
        Rig.edit("bundles = [", "bundles = [\"transport-uhid\", ", "\"gadget\"", "\"uhid\"");
        Rig.await("status", "transport online this machine");
        assertThat(Rig.GADGET).doesNotExist();
        // The gadget's interfaces, which have numbers, take a moment to go.
        Eventually.holds(() -> assertThat(Pc.interfaces())
                .allMatch(found -> found.getInterfaceNumber() == -1)
                .extracting(HidDevice::getUsage)
                .contains(4, 6));
        try (Pc pc = Pc.connect()) {
            assertThat(pc.ask(0x8800, 65, 4).getShort(2)).isEqualTo((short) 9);
        }
        // Only now, since the kernel takes a reply for joystick buttons, as it does a Pinscape's.
        try (InputEvents events = new InputEvents()) {
            Wiring.hold(7, false);
            Eventually.holds(() -> assertThat(events.seen()).containsExactly("115 down"));
            Wiring.hold(7, true);
        }
        Rig.switchEverythingOn();
        Rig.edit("\"uhid\"", "\"gadget\"");
        Rig.await("status", "transport online a PC");
        Rig.everythingIsOff();
    }
}
