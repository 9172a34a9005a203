package dev.pinion.test.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicoImportTest {
    @TempDir
    Path directory;

    @Test
    void aWholeCabinetCarriesOverAndPassesTheCheck() throws IOException {
        Pinion imported = read("""
/* A cabinet, with // in a comment */ {
  id: { unitNum: 2, unitName: 'Left // Pico', }, keyboard: { enable: true },
  gamepad: { enable: true, x: "negate(nudge.x)", y: "nudge.y", z: "sine(1, 2)" },
  logging: { colors: true }, irTx: { gpio: 28 },
  lis3dh: { i2c: 0, addr: 0x19 }, nudge: { x: "-Y", y: "-X" },
  tlc59116: [{ i2c: 0, addr: 0x60 }, { i2c: 0, addr: 0b1100001 }],
  "74hc165": { nChips: 2, load: 20, shift: 21, data: 22 },
  buttons: [
    { name: "Shift", type: "shift", shiftBits: 1, tPulse: 50, source: { type: "gpio", gp: 4 },
      action: { type: "key", key: "?" } },
    { source: { type: "gpio", gp: 0 }, action: { type: "key", key: "Ctrl+F4" }, shiftMask: 1, shiftBits: 1 },
    { source: { type: "gpio", gp: 0 }, action: { type: "media", key: "volDn" }, shiftMask: 1 },
    { source: { type: "74hc165", port: "1C" }, action: { type: "gamepad", button: 9 }, },
    { source: { type: "bootsel" }, action: { type: "reset" } },
    { type: "hold", source: { type: "output", port: "Shaker" }, action: { type: "macro", steps: [
      { duration: 20, action: { type: "IR", code: "01.00.20DF10EF" } },
      { start: 50, duration: "hold", action: { type: "nightmode", mode: "set" } }, ] } },
  ],
  outputs: [
    { name: "Shaker", device: { type: "tlc59116", chip: 1, port: 3 }, shareGroup: "a",
      timeLimit: 40, powerLimit: 30, coolingTime: 80 },
    { device: { type: "workerPico", unit: 0, port: 1 } },
    { device: { type: "shareGroup", group: "a", pulseMode: { tOn: 25 } }, source: "blink(1, 2)" },
  ],
}
""");
        assertThat(imported.err())
                .contains(
                        "logging did not",
                        "gamepad.z did not",
                        "GP0 is GPIO",
                        "buttons[4] did not carry over: there is no driver for bootsel",
                        "outputs[1].device did not",
                        "74hc165.shift did not")
                .doesNotContain("buttons[0]", "buttons[5]", "outputs[0]", "outputs[2]");
        assertThat(imported.output())
                .contains(
                        "name = \"Left // Pico\"",
                        "formula = \"-nudge.x\"",
                        "orientation = \"rear\"",
                        "address = 0x61",
                        "pin = \"10\"\nkey = \"Joystick9\"",
                        "with = [\"shift\"]",
                        "\"key LeftControl\", \"key F4\"",
                        "when = \"not (button.shift)\"",
                        "\"key Slash\"",
                        "for 20ms\", \"wait 30ms\", \"night on\"",
                        "full_power = \"40ms\"",
                        "formula = \"blink(1ms, 2ms)\"",
                        "on_pulse = \"25ms\"");
        Pinion checked = Pinion.run("check", Files.writeString(directory.resolve("cabinet.toml"), imported.output()));
        assertThat(checked.output()).contains("[rule.shift]");
        assertThat(checked.out() + checked.err())
                .contains("The Pinscape Config Tool will not see")
                .doesNotContain("Pico driver will not see");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
{ id: { unitNum: two } } | config.json: id.unitNum must be a number
{ a: [ {} {} ] }         | a comma is missing before line 1 column 12, or else a ]
            { a: 1 b: 2 }            | a comma is missing before line 1
            { a: "b }                | config.json:1: a closing quote is missing
            { a: “b” }               | config.json:1: use straight quotes
            { id: { unitNum: 1 }     | config.json: End of input at line 1
""")
    void aFaultIsNamed(String text, String message) throws IOException {
        assertThat(read(text).refusal()).contains(message);
    }

    private Pinion read(String text) throws IOException {
        return Pinion.run("import", Files.writeString(directory.resolve("config.json"), text));
    }
}
