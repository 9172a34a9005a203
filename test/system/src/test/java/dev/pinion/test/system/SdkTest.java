package dev.pinion.test.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A driver's author, who has the archive, Maven with an empty repository, and no checkout. */
class SdkTest {
    @TempDir
    static Path shared;

    private static Path pinion;

    @TempDir
    Path work;

    @BeforeAll
    static void unpack() throws Exception {
        pinion = Program.unpack(Files.createDirectory(shared.resolve("a place & more")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plunger | slider    | address | sim pull 50          | plunger | position 2048
            nudge   | 3-axis    | address | sim nudge 250 0 90s  | nudge   | acceleration 0 1024
            input   | input     | address | sim press start      | sim pc  | interface 0 04 00 00 00 01
            output  | big_lamps | address | port lamp 128        | ports   | lamp big_lamps 3 128 128
            ir      | class     | C8      | sim ir power         | ir      | C8.0.5A (class)
            usb     | Knob      | interval | night on            | sim pc  | interface 1 01
            """)
    void aNewDriverOfEachKindBuildsAndWorks(
            String kind, String typed, String setting, String action, String look, String result) throws Exception {
        String name = typed.toLowerCase(Locale.ROOT);
        Program.succeed(work, pinion, "new-driver", kind, typed, "--dir", "project");
        Path project = work.resolve("project");
        assertThat(Program.succeed(project, "mvn", "--batch-mode", repository(), "package"))
                .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0")
                .doesNotContain("[WARNING]");
        Path home = Files.createDirectory(work.resolve("home"));
        Files.copy(project.resolve("cabinet.toml"), home.resolve("cabinet.toml"));
        try (Controller controller = new Controller(pinion, home)) {
            String jar = "pinion-" + kind + "-" + name + ".jar";
            Files.copy(project.resolve("target/" + jar), home.resolve("plugins/" + jar));
            controller.await("drivers", kind + " " + name + " loaded");
            assertThat(controller.shell("drivers " + name)).contains(setting);
            controller.await(action + "; " + look, result);
            assertThat(controller.shell("status").lines()).allMatch(line -> line.contains(" online "));
        }
    }

    @Test
    void aProjectThatNamesAnEarlierSdkStillBuilds() throws Exception {
        Program.succeed(work, pinion, "new-driver", "output", "old", "--dir", "project");
        Path pom = work.resolve("project/pom.xml");
        Files.writeString(pom, Files.readString(pom).replaceFirst("<pinion.version>[^<]*", "<pinion.version>0.3.0"));
        assertThat(Program.succeed(pom.getParent(), "mvn", "--batch-mode", repository(), "package"))
                .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0");
    }

    @Test
    void theSdkHasSourcesAndJavadoc() throws Exception {
        assertThat(pinion.resolve("../../sdk/javadoc/api/dev/pinion/api/driver/OutputDriver.html")
                        .normalize())
                .exists();
        for (String part : List.of("api", "testkit")) {
            assertThat(pinion.resolve("../../sdk/repository/dev/pinion/pinion-" + part)
                            .normalize())
                    .isDirectoryRecursivelyContaining("glob:**-sources.jar")
                    .isDirectoryRecursivelyContaining("glob:**-javadoc.jar");
        }
    }

    @Test
    void theTutorialCanBeFollowed() throws Exception {
        String page = Files.readString(
                pinion.resolve("../../docs/writing-a-driver.md").normalize());
        List<MatchResult> blocks = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```")
                .matcher(page)
                .results()
                .toList();
        assertThat(blocks).extracting(block -> block.group(1)).contains("sh", "diff", "console");
        Path directory = work;
        Controller controller = null;
        try {
            for (MatchResult block : blocks) {
                for (String step :
                        block.group(2).split(block.group(1).equals("sh") ? "\n" : "(?m)^(?=\\$ |--- )", -1)) {
                    if (step.startsWith("cd ")) {
                        directory = directory.resolve(step.substring(3));
                    } else if (step.startsWith("pinion run")) {
                        controller = new Controller(pinion, directory.resolve("home"));
                    } else if (step.startsWith("--- ")) {
                        patch(directory, step);
                    } else if (step.startsWith("$ pinion shell --home home ")) {
                        List<String> lines = step.replaceAll(" +", " ").lines().toList();
                        controller.await(lines.getFirst().replace("$ pinion shell --home home ", ""), lines.getLast());
                    } else if (!step.isBlank()) {
                        ProcessBuilder shell = Program.command(
                                directory, "sh", "-c", step.replace("mvn ", "mvn " + repository() + " "));
                        shell.environment()
                                .merge("PATH", pinion.getParent().toString(), (path, ours) -> ours + ":" + path);
                        Program.run(shell).checked();
                    }
                }
            }
        } finally {
            Optional.ofNullable(controller).ifPresent(Controller::close);
        }
    }

    /** Replaces the lines with a minus by those with a plus, in the file that the first line names. */
    private static void patch(Path directory, String diff) throws IOException {
        Path file = directory.resolve(diff.lines().findFirst().orElseThrow().substring(4));
        Function<String, String> side = sign -> diff.lines()
                .skip(1)
                .filter(line -> line.startsWith(sign))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
        assertThat(file).content().contains(side.apply("-"));
        Files.writeString(file, Files.readString(file).replace(side.apply("-"), side.apply("+")));
    }

    private static String repository() {
        return "-Dmaven.repo.local=" + shared.resolve("repository");
    }
}
