package dev.pinion.test.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits from several sources at once, and files that arrive in pieces. */
class SourcesTest {
    private static final String CABINET = """
            format = 1
            features = ["sim", "pinscape"]
            board = { driver = "sim" }
            transport = { driver = "sim" }
            usb.pinscape = { driver = "pinscape", restart_after = "1s" }
            output.gpio = { driver = "gpio" }
            [port.relay]
            number = 1
            pin = "GPIO26"
            active_low = true
            [port.lamp]
            number = 2
            pin = "GPIO27"
            """;

    private static final int CUT = CABINET.indexOf("active_low");

    @TempDir
    Path home;

    private Path file;

    @BeforeEach
    void write() throws IOException {
        file = Files.writeString(home.resolve("cabinet.toml"), CABINET);
    }

    @Test
    void theShellsChangesOutlastThePcsRestartAndAnEditOfTheFileAndTheLogSaysSo() throws Exception {
        try (Controller controller = new Controller(home)) {
            controller
                    .shell("config set port.lamp coil true; config set port.relay gamma true")
                    .output();
            controller
                    .shell("sim send 42ff020280020000; sim send 4106000100000000")
                    .output();
            controller.await("log", "Saved the changes from the PC (port.lamp noisy); those from the shell stay");
            assertThat(file).content().contains("noisy").doesNotContain("coil");
            controller.shell("sim usb off").output();
            controller.await("log", "Dropped the unsaved changes from the PC");
            controller.await("config get port.lamp", "coil = true", "noisy = true");
            Files.writeString(file, Files.readString(file).replace("number = 1", "number = 1\ngamma = false"));
            controller.await("log", "the file overrules (port.relay gamma)");
            assertThat(controller
                            .shell("config get port.lamp coil; config save")
                            .output())
                    .isEqualTo("true\nsaved\n");
            assertThat(file).content().contains("coil = true", "gamma = false");
        }
    }

    @Test
    void aFileIsNotAppliedWhileItIsOpenEvenAtAStart() throws Exception {
        new Controller(home).close();
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write((CABINET + "[port.new]\nnumber = 3\npin = \"GPIO4\"\n").getBytes(UTF_8));
            try (Controller controller = new Controller(home)) {
                controller.await("status", "config waiting for the rest of");
                assertThat(controller.shell("ports").output()).contains("lamp").doesNotContain("new");
                assertThat(home.resolve("state/last-good.toml")).hasContent(CABINET);
                out.write("active_low = true\n".getBytes(UTF_8));
                out.close();
                controller.await("config get", "port.new");
            }
        }
    }

    @Test
    void aCopyThatWasCutShortIsRefusedUntilItIsWholeOrSaysSo() throws Exception {
        try (Controller controller = new Controller(home)) {
            Files.writeString(file, CABINET.substring(0, CUT));
            controller.await("status", "cabinet.toml:9: it breaks off in [port.relay]");
        }
        try (Controller controller = new Controller(home)) {
            assertThat(controller.shell("config get port.relay active_low").output())
                    .isEqualTo("true\n");
            assertThat(home.resolve("state/last-good.toml")).hasContent(CABINET);
            Files.writeString(file, "# end\n", StandardOpenOption.APPEND);
            controller.await("config get port.relay active_low", "false");
        }
    }

    @Test
    void aPlugInsCheckThatThrowsIsNamedAndHoldsUpNothing() throws Exception {
        Files.writeString(file, CABINET + "[output.bad]\ndriver = \"bad\"\n");
        Plugin.drop(home, "output", "bad", "dev.pinion.api.settings.SettingsCheck", """
                public List<Problem> check(List<dev.pinion.api.settings.Table> tables) { throw new AssertionError(); }
                """);
        try (Controller controller = new Controller(home)) {
            assertThat(controller.shell("config set port.lamp coil true").output())
                    .startsWith("applied");
            controller.await("status", "bundle.example.bad failed its check of the settings threw");
            assertThat(controller.shell("config set port.lamp number 1").refusal())
                    .contains("already the number");
            Files.delete(home.resolve("plugins/bad.jar"));
            controller.await("status", "output.bad waiting for a bundle with the driver");
        }
    }

    @Test
    void aSettingThatAnotherVersionOfADriverLacksFailsOnlyItsPartAndCanBeDropped() throws Exception {
        Files.writeString(
                file,
                CABINET + "[output.old]\ndriver = \"old\"\nfilter ="
                        + " 3\n[port.far]\nnumber = 3\noutput = \"old\"\npin = 0\n");
        try (Controller controller = new Controller(home)) {
            Plugin.drop(home, "output", "old", "OutputDriver", """
                    public String lane() { return "old"; }
                    public void start(DriverContext context, Consumer<OutputChip> ready) { context.online("it runs"); }
                    """);
            controller.await("status", "filter: is not a setting here");
            assertThat(controller
                            .shell("config set port.lamp coil true; config save")
                            .output())
                    .endsWith("saved\n");
            assertThat(controller.shell("config set port.lamp number 1").refusal())
                    .contains("already the number")
                    .doesNotContain("filter");
            controller.shell("config unset output.old filter").output();
            controller.await("status", "output.old online it runs");
        }
    }

    @Test
    void startsLowIsAcceptedAndInNoForm() throws Exception {
        try (Controller controller = new Controller(home, "--http-port=0")) {
            assertThat(controller.shell("config set port.relay starts_low true").output())
                    .startsWith("applied");
            try (InputStream forms =
                    controller.address().resolve("api/forms").toURL().openStream()) {
                assertThat(forms).asString(UTF_8).contains("kick_level").doesNotContain("starts_low");
            }
        }
    }
}
