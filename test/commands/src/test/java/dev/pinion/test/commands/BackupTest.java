package dev.pinion.test.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BackupTest {
    private static final String BACKUP = """
            # Pinscape Controller configuration
            2: 3
            5: 12 15 0 0 0 0
            14: 1 0 1 2 0 0
            22: 252 8 32 78 192 18
            254[1]: 66 2 225 0 2
            254 [ 2 ] :  41 1 7 0 0
            251[2]: 1 247 8 251 4
            252[2]: 3 0 0 0 0
            255[1]: 1 1 10 19 0
            255[2]: 6 35 4 0 0
            ###XCONFIG={"outputs":{"1":{"desc":"Left \\"Flipper\\" é","x":1},"2":{"desc":"strobe"},\
            "9":{"desc":"gone"}},"IRCommand":{"2":{"desc":"TV"}}}
            """;

    @TempDir
    Path directory;

    @Test
    void anImportIsAReadableCabinet() throws IOException {
        String cabinet = Pinion.run("import", write("a.psconfig", BACKUP)).output();
        assertThat(cabinet)
                .contains(
                        "unit = 3",
                        "[plunger]\ndriver = \"vcnl4010\"\nled_milliamps = 150\nrest = 60735\npulled = 63235\n",
                        "[button.1]\nnumber = 1\npin = \"GPIO4\"\nkey = \"LeftShift\"\nremote = \"tv\"\n",
                        "[button.2]\nnumber = 2\npin = \"PTB9\"\nkey = \"Joystick7\"\n",
                        "[remote.tv]\nnumber = 2\ncode = \"1.2.4FB08F7\"\ntv_on = true\nlabel = \"TV\"\n",
                        "[port.\"left_flipper_é\"]\nnumber = 1\noutput = \"pwm\"\npin = \"GPIO18\"\n"
                                + "noisy = true\nfull_power = \"100ms\"\nhold_level = 51\n",
                        "[port.strobe]\nnumber = 2\noutput = \"tlc59116_2\"\npin = 3\ngamma = true\n",
                        "\"14: 1 0 1 2 0 0\"");
        Pinion.run("check", write("cabinet.toml", cabinet)).output();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8 19   | hold_level = 51;coil = true;unlimited = true
            8 240  | full_power = "800ms";coil = true;time_limit = "800ms"
            16 100 | max_on = "40ms";coil = true
            16 14  | min_on = "700ms";coil = true;time_limit = "700ms"
            2 19   | noisy = true
            """)
    void flipperAndChimeLogicMarkACoilWithoutCuttingItShort(String logic, String ending) throws IOException {
        String port = "255[1]: 1 1 " + logic + " 0\n";

        assertThat(Pinion.run("import", write("a.psconfig", port)).output() + "\n")
                .contains(ending.replace(';', '\n') + "\n\n");
        assertThat(roundTrip(port)).contains(port);
    }

    @Test
    void namesAndWhateverElseTheyHoldComeBack() throws IOException {
        String again = roundTrip(BACKUP);
        assertThat(again)
                .contains(
                        "14: 1 0 1 2 0 0\n",
                        "22: 252 8 32 78 192 18\n",
                        "254[2]: 41 1 7 0 0\n",
                        "\"1\":{\"x\":1,\"desc\":\"Left \\\"Flipper\\\" é\"}",
                        "\"9\":{\"desc\":\"gone\"}",
                        "\"2\":{\"desc\":\"strobe\"}",
                        "\"IRCommand\":{\"2\":{\"desc\":\"TV\"}}");
        assertThat(roundTrip(again)).isEqualTo(again);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void anyBackupComesBackByteForByte(int seed) throws IOException {
        Random random = new Random(seed);
        int[] scalarBytes = {4, 1, 6, 5, 2, 4, 3, 5, 5, 6, 5, 1, 6, 6, 3, 2, 2, 2, 3, 2, 5, 6, 2};
        int[][] arrays = {{16, 4}, {16, 5}, {16, 3}, {48, 3}, {48, 5}, {128, 4}};
        List<String> lines = new ArrayList<>();
        for (int id = 1; id <= 23; id++) {
            lines.add(id + ":" + bytes(random, scalarBytes[id - 1], 6));
        }
        // What a device itself never holds: a unit beyond 16, no report interval, or no support flags.
        lines.set(1, "2: " + random.nextInt(1, 17) + " 0 0 0 0 0");
        lines.set(2, "3:" + bytes(random, 2, 2) + " 1" + bytes(random, 3, 3));
        lines.set(18, "19:" + bytes(random, 2, 2) + " " + (192 + random.nextInt(4)) + " 0 0 0");
        for (int i = 0; i < arrays.length; i++) {
            for (int slot = 1; slot <= arrays[i][0]; slot++) {
                String first = i == 5 && slot < 100 ? " " + random.nextInt(1, 8) : bytes(random, 1, 1);
                lines.add((250 + i) + "[" + slot + "]:" + first + bytes(random, arrays[i][1] - 1, 4));
            }
        }
        assertThat(roundTrip(String.join("\r\n", lines)).lines().filter(line -> !line.startsWith("#")))
                .containsExactlyElementsOf(lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6  | a_pin = "GPIO4"
            7  | counts_per_inch = 1016
            9  | driver = "vl6180x"
            10 | pulled = 16661
            """)
    void eachSensorGetsItsDriverAndComesBack(int type, String setting) throws IOException {
        String[] lines = {"5: " + type + " 0 0 0 0 0\n", "6: 66 35 255 255 0 0\n", "22: 9 9 188 2 0 0\n"};
        String backup = String.join("", lines);
        assertThat(Pinion.run("import", write("a.psconfig", backup)).output()).contains(setting);
        assertThat(roundTrip(backup)).contains(lines);
    }

    @Test
    void anEditInTheFileBeatsWhatWasKept() throws IOException {
        String cabinet =
                Pinion.run("import", write("a.psconfig", BACKUP)).output().replace("rest = 60735", "rest = 60000");
        assertThat(Pinion.run("export", write("cabinet.toml", cabinet)).output())
                .contains("22: 252 8 159 21 159 21\n", "14: 1 0 1 2 0 0\n");
    }

    @Test
    void anExportSaysWhatDoesNotCarryOver() {
        Pinion export = Pinion.run("export", Pinion.CHECKOUT.resolve("runtime/cabinets/raspberry-pi.toml"));
        assertThat(export.output()).contains("255[1]: 1 1 10 4 0\n", "\"5\":{\"desc\":\"knocker\"}");
        assertThat(export.err())
                .contains(
                        "[port.knocker] coil = true does not carry over",
                        "[port.left_flipper] hold_level = 60 does not");
    }

    @Test
    void aPinCanBeGivenAPlaceAndOneWithoutIsNoted() throws IOException {
        Path backup = write("a.psconfig", BACKUP);
        assertThat(Pinion.run("import", backup).err()).contains("[button.2] pin = \"PTB9\" has no place on this board");
        assertThat(Pinion.run("import", backup, "--pin", "ptb9=gpio13").output())
                .contains("pin = \"GPIO13\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2: 3       | 2: 300      | :2: variable 2 takes up to 6 numbers from 0 to 255
            14: 1      | 14 1        | :4: expected a line like
            255[2]     | 255[129]    | :11: a Pinscape has no variable 255[129]
            "TV"}}}    | "TV         | :12: the names are not a whole JSON object
            """)
    void aDamagedBackupGetsItsLine(String from, String to, String message) throws IOException {
        assertThat(Pinion.run("import", write("a.psconfig", BACKUP.replace(from, to)))
                        .refusal())
                .contains("a.psconfig" + message);
    }

    /** Small numbers are the ones with a meaning, so half are small. */
    private static String bytes(Random random, int used, int width) {
        return IntStream.range(0, width)
                .mapToObj(i -> " " + (i < used ? random.nextInt(random.nextBoolean() ? 14 : 256) : 0))
                .collect(Collectors.joining());
    }

    private String roundTrip(String backup) throws IOException {
        return Pinion.run(
                        "export",
                        write(
                                "cabinet.toml",
                                Pinion.run("import", write("a.psconfig", backup))
                                        .output()))
                .output();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }
}
