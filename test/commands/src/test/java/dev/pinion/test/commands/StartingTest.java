package dev.pinion.test.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands and signals that meet a controller which has not finished starting. */
class StartingTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"state/cache", "state/shell.sock"})
    void aStopIsCleanAndCountsAsNoCrash(String signOfProgress) throws Exception {
        Process run = start(signOfProgress);
        run.toHandle().destroy();
        String log = new String(run.getInputStream().readAllBytes(), UTF_8);
        assertThat(run.waitFor()).as(log).isZero();
        assertThat(log).doesNotContain("\tat ", "Exception", "Locked memory", "ready");
        assertThat(home.resolve("state/starts")).doesNotExist();
    }

    @Test
    void theDoctorWaitsForItAndTheReportHasEverySection() throws Exception {
        Process run = start("state/cache");
        try {
            Path report = home.resolve("report.txt");
            assertThat(Controller.run(home, "doctor", "--report", report.toString())
                            .output())
                    .contains("ok usb.pinscape", "nothing is wrong");
            assertThat(report)
                    .content()
                    .contains(
                            "== Kernel ==\nLinux",
                            "== Bus scan ==\nI2C 1",
                            "== Status ==\nconfig",
                            "== Log ==",
                            "[port.knocker]");
            assertThat(Controller.run(home, "doctor", "--wire", "GPIO5", "GPIO14")
                            .refusal())
                    .contains("GPIO5 belongs to button.left_flipper");
            assertThat(Controller.run(home, "doctor", "--wire", "GPIO20", "GPIO21")
                            .refusal())
                    .contains("join the two with a jumper");
        } finally {
            run.destroy();
            run.waitFor();
        }
    }

    private Process start(String signOfProgress) throws Exception {
        Process run = Controller.command(home, "run", "--real-time", "--http-port=0")
                .redirectErrorStream(true)
                .start();
        while (run.isAlive() && !Files.exists(home.resolve(signOfProgress))) {
            Thread.sleep(5);
        }
        return run;
    }
}
