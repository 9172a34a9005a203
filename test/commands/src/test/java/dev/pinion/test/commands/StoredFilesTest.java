package dev.pinion.test.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A cabinet stored by any release keeps its meaning, defaults included. Later releases may only add settings. */
class StoredFilesTest {
    /**
     * The one default that was corrected: at a report each millisecond, DOF can miss the cabinet's answer and then
     * works no toy. None of the stored cabinets sets it.
     */
    private static final Map<String, String> CORRECTED =
            Map.of("[usb.pinscape] report_interval = \"1ms\"", "[usb.pinscape] report_interval = \"8333us\"");

    @Test
    void aRecordingStillPlaysAlike() throws IOException {
        assertThat(Pinion.run("replay", "releases/recording-1/flipper.scenario").output())
                .isEqualTo(Files.readString(Path.of("releases/recording-1/flipper.expected")));
    }

    static List<Path> cabinets() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("releases"))) {
            return files.filter(file -> file.toString().endsWith(".toml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cabinets")
    void everySettingHasTheValueThatItHad(Path cabinet) throws IOException {
        String then = Files.readString(Path.of(cabinet.toString().replace(".toml", ".effective")));
        String now = Pinion.run("check", cabinet.toAbsolutePath()).output();
        assertThat(settings(now))
                .containsAll(settings(then).stream()
                        .map(line -> CORRECTED.getOrDefault(line, line))
                        .toList());
    }

    /** Lists each line with the name of its table. */
    private static List<String> settings(String effective) {
        List<String> settings = new ArrayList<>();
        String table = "";
        for (String line : effective.lines().filter(line -> !line.isBlank()).toList()) {
            table = line.startsWith("[") ? line : table;
            settings.add(table + " " + line);
        }
        return settings;
    }
}
