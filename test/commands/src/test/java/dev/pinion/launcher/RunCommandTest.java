package dev.pinion.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"run", "run --real-time", "run --no-web --real-time --home /var/lib/pinion"})
    void aPlainCommandLineIsReadAsTheParserWouldReadIt(String line) {
        String[] words = line.split(" ", -1);
        Object parsed =
                Main.commandLine().parseArgs(words).subcommand().commandSpec().userObject();

        assertThat(RunCommand.readPlain(List.of(words)).orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(parsed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "check",
                "run --help",
                "run --home",
                "run --home --safe",
                "run --no-web --no-web",
                "run now",
                "run --safe"
            })
    void anyOtherIsLeftToTheParser(String line) {
        assertThat(RunCommand.readPlain(List.of(line.split(" ", -1)))).isEmpty();
    }
}
