package dev.pinion.test.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of a Pico's buttons, sensors, TV ON and status light. */
class PicoInputsTest {
    @TempDir
    Path directory;

    @Test
    void aPulsePressesOnceUnlessItHasAnOffTime() throws IOException {
        Imported pico = Imported.of(directory, """
                { buttons: [
                  { name: "coin", type: "pulse", source: { type: "gpio", gp: 5 }, action: { type: "key", key: "5" } },
                  { name: "door", type: "pulse", tOff: 100, source: { type: "gpio", gp: 6 },
                    action: { type: "key", key: "end" } },
                  { name: "late", type: "pulse", tOn: 0, tOff: 30, source: { type: "gpio", gp: 7 },
                    action: { type: "key", key: "a" } } ] }
                """);

        assertThat(pico.table("button.coin")).containsExactly("input = \"gpio\"", "pin = \"GPIO5\"");
        assertThat(pico.table("rule.coin")).containsExactly("button = \"coin\"", "actions = [\"key 5 for 100ms\"]");
        assertThat(pico.table("button.door")).contains("key = \"End\"", "pulse = true");
        assertThat(pico.table("rule.late")).contains("actions = [\"key A for 30ms\"]", "within = \"60min\"");
    }

    @Test
    void aNumberIsAUsageAndEveryNameIsKnown() throws IOException {
        Map<String, String> keys = Map.of(
                "4",
                "A",
                "9",
                "F",
                "0x1E",
                "1",
                "\"4\"",
                "4",
                "\"left win\"",
                "LeftWindows",
                "\"right win\"",
                "RightWindows",
                "\"gui\"",
                "LeftWindows",
                "\"paste\"",
                "0x7D");
        List<String> theirs = List.copyOf(keys.keySet());
        Imported pico = Imported.of(
                directory,
                IntStream.range(0, theirs.size())
                        .mapToObj(i -> "{ source: { type: 'gpio', gp: %d }, action: { type: 'key', key: %s } }"
                                .formatted(i + 4, theirs.get(i)))
                        .collect(Collectors.joining(",", "{ buttons: [", "] }")));

        for (int i = 0; i < theirs.size(); i++) {
            assertThat(pico.table("button.gpio" + (i + 4))).contains("key = \"" + keys.get(theirs.get(i)) + "\"");
        }
    }

    @Test
    void filtersFollowThePolarityAndActionsThePicosDefaults() throws IOException {
        Imported pico = Imported.of(directory, """
                { buttons: [
                  { name: "low", source: { type: "gpio", gp: 5, lowPassFilterRiseTime: 900, lowPassFilterFallTime: 50 },
                    action: { type: "macro", steps: [ { duration: 20, action: { type: "key", key: "a" } } ] } },
                  { name: "high", source: { type: "gpio", gp: 6, active: "high", lowPassFilterRiseTime: 900 },
                    action: { type: "IR", code: "01.00.20DF10EF" } } ] }
                """);

        assertThat(pico.table("button.low")).contains("press_filter = \"50us\"", "release_filter = \"900us\"");
        assertThat(pico.table("button.high")).contains("press_filter = \"900us\"");
        assertThat(pico.table("rule.low")).contains("repeat = \"1ms\"");
        assertThat(pico.table("rule.high")).contains("actions = [\"remote code_01_00_20df10ef for 20ms\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vcnl4010: { i2c: 0 }                                                    | plunger | led_milliamps = 200
            ads1115: { addr: 0x49, channel: 2 }, plunger: { source: "ads1115_0[0]" } \
            | plunger | address = 0x49;channel = 2
            ads1115: [{}, { channel: [0, "AIN3"] }], plunger: { source: "ads1115_1[1]" } | plunger | channel = 3
            ads1115: {}, aedr8300: { channelA: 5, channelB: 6 } | plunger | driver = "quadrature";a_pin = "GPIO5"
            lis3dh: { addr: 0x18 }, nudge: { x: "+x", y: "-z" } | nudge | up = "+y";mirrored = true
            rgbStatusLight: { red: 5, green: 6, blue: 7 } | lamp | pins = ["GPIO5", "GPIO6", "GPIO7"];active_low = true
            gamepad: { enable: true, x: "offset(scale(nudge.x, 0.5), 800)" } \
            | axis.x | formula = "((nudge.x * 0.5) + 100)"
            """)
    void aPartCarriesOver(String theirs, String table, String lines) throws IOException {
        Imported pico = Imported.of(directory, "{ " + theirs + " }");

        assertThat(pico.table(table)).contains(lines.split(";", -1));
        assertThat(pico.notes()).doesNotContain("did not carry over: ");
    }

    @Test
    void launchBallNeedsAPlungerButTheRestDoesNot() throws IOException {
        String rest = """
                plunger: { zbLaunch: { action: { type: "key", key: "space" } } },
                    outputs: [ { device: { type: "zblaunch" } } ] }
                """;
        Imported without = Imported.of(directory, "{ pico_adc: { gpio: 26 }, " + rest);
        Imported with = Imported.of(directory, "{ aedr8300: { channelA: 5, channelB: 6 }, " + rest);

        assertThat(without.cabinet()).contains("[port.port1]").doesNotContain("[plunger]");
        assertThat(without.notes()).contains("plunger did not carry over", "on an ADS1115", "plunger.zbLaunch did not");
        assertThat(with.table("plunger"))
                .contains("launch_port = 1", "launch_key = \"Space\"", "launch_push_mils = 238");
    }

    @Test
    void tvOnKeepsItsPinsAndItsCodesInOrder() throws IOException {
        Imported pico = Imported.of(directory, """
                { irTx: { gpio: 4 }, tvon: { powerDetect: { sense: 20, set: { type: "gpio", gp: 21 } }, delay: 5000,
                  relay: { port: { type: "pca9555", chip: 0, port: "IO0_7" } },
                    IR: [ "3*01.02.1A", 500, "01.02.1A" ] } }
                """);

        assertThat(pico.table("tv"))
                .containsExactly(
                        "sense_pin = \"GPIO20\"",
                        "latch_pin = \"GPIO21\"",
                        "delay = \"5000ms\"",
                        "relay_pin = \"GPIO5\"");
        assertThat(pico.table("remote.code_01_02_1a")).contains("tv_on = true", "number = 1", "tv_repeat = 3");
        assertThat(pico.table("remote.code_01_02_1a_2")).contains("tv_on = true", "number = 2");
        assertThat(pico.notes())
                .contains("tvon.relay.port cannot be on a chip here, so wire it to GPIO5", "tvon.IR[1] did not");
    }

    @ParameterizedTest
    @ValueSource(strings = {"port: 5, mode: 'switch'", "port: { type: 'gpio', gp: 5, inverted: true }"})
    void aRelayThatWouldWorkOtherwiseIsLeftOut(String relay) throws IOException {
        Imported pico =
                Imported.of(directory, "{ tvon: { powerDetect: { sense: 20, set: 21 }, relay: { " + relay + " } } }");

        assertThat(pico.table("tv")).noneMatch(line -> line.startsWith("relay_pin"));
        assertThat(pico.notes()).contains("tvon.relay.port did not carry over");
    }
}
