package dev.pinion.test.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The settings of nudge, TV ON and the joystick's pace, through the commands. */
class SignalSettingsTest {
    private static final String BARE = """
            format = 1
            features = ["sim", "pinscape"]
            [board]
            driver = "sim"
            [transport]
            driver = "sim"
            """;

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"1ms,true", "7999us,true", "8ms,false"})
    void checkWarnsOfReportsThatComeTooFastForDof(String interval, boolean warns) throws IOException {
        Pinion check = check("[usb.pinscape]\ndriver = \"pinscape\"\nreport_interval = \"" + interval + "\"\n");

        assertThat(check.toString().contains("DOF can miss the cabinet's answer"))
                .isEqualTo(warns);
        assertThat(check.output()).contains(interval);
    }

    @Test
    void tvOnNeedsNoLatchButALatchNeedsItsSensePin() throws IOException {
        assertThat(check("[tv]\nrelay_pin = \"GPIO4\"\n").output()).contains("[tv]");
        assertThat(check("[tv]\nlatch_pin = \"GPIO4\"\n").refusal()).contains("needs a sense_pin");
    }

    @Test
    void theCentreThatWasAskedForIsThereAtTheNextStart() throws Exception {
        Path file = Files.writeString(
                home.resolve("cabinet.toml"),
                Files.readString(Pinion.CHECKOUT.resolve("runtime/cabinets/demo.toml"))
                        .replace(
                                "orientation = \"right\"",
                                "orientation = \"right\"\nup = \"+y\"\nrange = 2\nauto_centre = \"off\""));
        // The simulated chip lies flat, so one that is said to stand reads a whole g on a level axis.
        try (Controller controller = new Controller(home)) {
            controller.await("nudge", "acceleration 0 204");
            controller.shell("nudge centre").output();
            controller.await("config get nudge", "centre_y = -");
        }
        assertThat(file).content().contains("centre_y = -");
        try (Controller controller = new Controller(home)) {
            controller.await("status", "nudge online");
            controller.await("nudge", "acceleration 0 0");
            controller.shell("config set nudge centre_y 0").output();
            controller.await("nudge", "acceleration 0 204");
        }
    }

    private Pinion check(String tables) throws IOException {
        return Pinion.run("check", Files.writeString(home.resolve("cabinet.toml"), BARE + tables));
    }
}
