package dev.pinion.test.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecorderTest {
    @TempDir
    Path home;

    @Test
    void aRecordedRunReplaysToTheSameOutputs() throws Exception {
        Files.writeString(
                home.resolve("cabinet.toml"),
                Files.readString(Pinion.CHECKOUT.resolve("runtime/cabinets/demo.toml")) + """

[button."münze 2"]
pin = "GPIO20"
[rule.knock]
button = "münze 2"
actions = ["port knocker"]
[rule.pulled]
when = "plunger > 2000"
toggle = true
actions = ["port flasher at 40"]
""");
        Path file;
        try (Controller controller = new Controller(home)) {
            controller.await("status", "plunger online", "usb.pinscape online", "rule.knock online");
            controller.shell("sim send c8 ff 00 00 00 00 00 00").output();
            controller.await("ports", "flipper logic");
            controller.shell("sim press 'münze 2'").output();
            controller.await("ports", "time limit");
            controller.shell("sim pull 90").output();
            controller.await("status", "rule.pulled online times set off: 1");
            controller.shell("sim usb off").output();
            controller.await("status", "usb.pinscape waiting");
            file = Path.of(controller.shell("record").output().strip());
        }
        List<String> recorded = levels(Files.readString(file));
        assertThat(recorded).contains("1 255", "1 60", "3 255", "3 0", "5 40", "1 0");
        assertThat(levels(Pinion.run("replay", file).output())).isEqualTo(recorded);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GPIO27", "GPIOCHIP1:5", "PTA2"})
    void aRecordingReplaysWithItsInfraredOnAnyBoard(String pin) throws Exception {
        Pinion replay = Pinion.run("replay", Files.writeString(home.resolve("a.scenario"), """
                recording 1 5000000 2026-03-02T21:59:59.500
                | [ir]
                | receiver_pin = "%s"
                | emitter_pin = "GPIO26"
                | [remote.lamp]
                | code = "4.0.100C"
                | [port.lamp]
                | number = 1
                | output = "virtual"
                | [rule.lamp]
                | when = "remote.lamp"
                | actions = ["port lamp"]
                | without_pc = true
                10 ir 889 889 1778 889 889 889 889 889 889 889 889 889 889 889 889 889 889 1778 889 889 1778 889 889
                900 end
                """.formatted(pin)));

        assertThat(levels(replay.output())).containsExactly("1 255", "1 0");
        assertThat(replay.err()).doesNotContain("failed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# nothing yet\n", "recording 1 5000000 2026-03-02T21:59:59.500\n"})
    void anEmptyScenarioGetsAMessage(String text) throws Exception {
        assertThat(Pinion.run("replay", Files.writeString(home.resolve("a.scenario"), text))
                        .refusal())
                .contains("a.scenario: the scenario is empty");
    }

    private static List<String> levels(String text) {
        return Pattern.compile("(?m)\\d level (\\d+ \\d+)$")
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
