package dev.pinion.test.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReplayTest {
    @TempDir
    Path directory;

    /** Those in scenarios have the firmware's transcripts, and those in signals what a player should feel. */
    static Stream<String> scenarios() throws IOException {
        try (Stream<Path> files = Stream.concat(Files.list(Path.of("scenarios")), Files.list(Path.of("signals")))) {
            return files.map(Path::toString).filter(name -> name.endsWith(".scenario")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void matchesItsTranscript(String scenario) throws IOException {
        Transcript expected = Transcript.of(Files.readString(Path.of(scenario.replace(".scenario", ".expected"))));
        expected.assertMatchedBy(Transcript.of(Pinion.run("replay", scenario).output()));
    }

    @Test
    void anyEightBytesAreHarmless() throws IOException {
        Random random = new Random(8);
        StringBuilder scenario =
                new StringBuilder("var ff 01 01 0c 00 00 00\nvar ff 02 02 22 01 00 00\nvar fe 01 23 01 01 00 00\n");
        for (int millis = 1; millis <= 20_000; millis++) {
            byte[] message = new byte[8];
            random.nextBytes(message);
            // Half are control and variable messages with small arguments, where the meaning is.
            if (random.nextBoolean()) {
                message[0] = (byte) (65 + random.nextInt(2));
                message[1] = (byte) (random.nextInt(32) - 7);
            }
            // Saving is left out: a host that stores other wiring gets other wiring.
            boolean saves = message[0] == 65 && List.of(1, 2, 6).contains((int) message[1]);
            scenario.append(
                    saves ? "" : millis + " host " + HexFormat.ofDelimiter(" ").formatHex(message) + "\n");
        }
        scenario.append("""
                40000 host 41 12 00 00 00 00 00 00
                40001 host 41 08 00 00 00 00 00 00
                40002 host c8 80 ff 00 00 00 00 00
                40003 button 1 down
                40100 probe ports joystick
                """);
        assertThat(replay(scenario.toString()).output())
                .contains("40100 ports 32896 0\n40100 joystick 0 0 0 00000001 ");
    }

    @Test
    void aPressIsReportedAfterItsFilterWithoutWaitingForAReport() throws IOException {
        assertThat(replay("var fe 01 23 01 01 00 00\n50.2 button 1 down\n50.301 probe joystick\n")
                        .output())
                .isEqualTo("50.301 joystick 0 0 0 00000001 04\n");
    }

    @Test
    void theNightButtonTogglesTheMode() throws IOException {
        String transcript = replay("""
                var fe 01 23 00 00 00 00
                var ff 01 02 22 02 00 00
                var 0f 01 00 00 00 00 00
                10 host c8 ff 00 00 00 00 00 00
                20 probe ports
                30 button 1 down
                60 button 1 up
                90 probe ports joystick
                """).output();
        assertThat(transcript).isEqualTo("20 ports 65535\n90 ports 0\n90 joystick 0 0 0 00000000 06\n");
    }

    @Test
    void aRecordingThatNamesTheFiltersPlaysWithThem() throws IOException {
        assertThat(replay("""
                recording 1 5000000 2026-03-02T21:59:59.500
                | [input.gpio]
                | driver = "recorded"
                | [button.left]
                | pin = "GPIO5"
                | press_filter = "100us"
                | release_filter = "4ms"
                | [port.flipper]
                | number = 1
                | output = "virtual"
                | [usb.pico]
                | driver = "feedback"
                | [rule.flip]
                | button = "left"
                | actions = ["port flipper"]
                0 usb connect
                10 contact down button.left
                50 contact up button.left
                52 contact down button.left
                100 contact up button.left
                200 end
                """).output()).isEqualTo("10.1 level 1 255\n104 level 1 0\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 buton 1 down            | :2: buton is not expected here; did you mean button?
            10 button 49 down          | :2: expected a whole number from 1 to 48, found 49
            10 host 41 04              | :2: expected 8 bytes, found 2
            10 host 41 04 0 0 0 0 0 zz | :2: zz is not a byte in hexadecimal
            1 probe keys               | :2: the time 1 goes backwards
            var 02 01 0 0 0 0 0        | :2: var lines come before the first timed line
            """)
    void aFaultyLineIsNamed(String line, String message) throws IOException {
        assertThat(replay("5 probe keys\n" + line).refusal()).contains("play.scenario" + message);
    }

    private Pinion replay(String scenario) throws IOException {
        return Pinion.run("replay", Files.writeString(directory.resolve("play.scenario"), scenario));
    }
}
