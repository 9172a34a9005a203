package dev.pinion.tool.setup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.status.PartStatus;
import dev.pinion.testkit.VirtualScheduler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PiSupplyTest {
    private final VirtualScheduler clock = new VirtualScheduler();

    @TempDir
    Path root;

    @Test
    void aDipIsShownAndRememberedAfterTheKernelsAlarmHasCleared() throws IOException {
        write("sys/class/hwmon/hwmon1/name", "rpi_volt\n");
        write("sys/class/hwmon/hwmon1/in0_lcrit_alarm", "0\n");
        PiSupply supply = new PiSupply(root, clock);
        assertThat(supply.statuses()).containsExactly(PartStatus.online("supply", "the supply is good"));
        write("sys/class/hwmon/hwmon1/in0_lcrit_alarm", "1\n");
        clock.advance(2001);
        assertThat(supply.statuses().getFirst().reason()).startsWith("under-voltage now");
        write("sys/class/hwmon/hwmon1/in0_lcrit_alarm", "0\n");
        clock.advance(10_000);
        assertThat(supply.statuses().getFirst().state()).isEqualTo(PartStatus.State.FAILED);
        assertThat(supply.statuses().getFirst().reason()).startsWith("under-voltage has occurred");
    }

    @ParameterizedTest
    @CsvSource({
        "soc/soc:firmware, 50005, under-voltage now",
        "soc@107c000000/soc@107c000000:firmware, 50000, under-voltage has occurred",
        "soc/soc:firmware, 80008, processor is throttled"
    })
    void theFirmwaresWordIsReadOnEachModel(String device, String word, String meaning) throws IOException {
        write("sys/devices/platform/" + device + "/get_throttled", word + "\n");
        assertThat(new PiSupply(root, clock).statuses().getFirst().reason()).contains(meaning);
    }

    @Test
    void anotherComputerHasNoSuchPart() {
        assertThat(new PiSupply(root, clock).statuses()).isEmpty();
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }
}
