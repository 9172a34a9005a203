package dev.pinion.core.outputs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.settings.PinionPart;
import dev.pinion.api.status.PartStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LoadsTest extends OutputsRig {
    @Test
    void aRemovedActiveLowLoadStaysOffThroughEveryKindOfRestartAndANewNameForItsChip() {
        addAndRemove(Map.of("activeLow", true));
        startChip(CHIP);
        restart();
        startChip(CHIP);
        assertThat(wiring.statuses()).anyMatch(status -> status.part().equals("wire.chip.0"));
        wiring.removeDriver(CHIP);
        startChip(Map.of(PinionPart.KEY, "output.renamed", "address", 0x60));
        assertThat(firstChannel).hasSizeGreaterThan(3).containsOnly(255);
    }

    @Test
    void soDoesOneWhosePortWasDeletedWhileTheProgramWasStopped() {
        port(Map.of("activeLow", true));
        restart();
        startChip(CHIP);
        assertThat(firstChannel).containsOnly(255);
    }

    @Test
    void soDoesTheWireThatAPortHasLeft() {
        port(Map.of("activeLow", true));
        configure(Map.of("activeLow", true, "pin", "1"));
        startChip(CHIP);
        assertThat(chip).containsExactly(255, 255, 0, 0);
    }

    @Test
    void anotherChipUnderTheSameNameHasItsOwnWires() {
        addAndRemove(Map.of("activeLow", true));
        startChip(Map.of(PinionPart.KEY, "output.chip", "address", 0x61));
        assertThat(after(1)).isZero();
    }

    @Test
    void aNewPortDecidesThePolarity() {
        addAndRemove(Map.of("activeLow", true));
        configure(Map.of(PinionPart.KEY, "port.b"));
        assertThat(after(1)).isZero();
        assertThat(wiring.statuses()).containsExactly(PartStatus.online("output.chip", ""));
    }

    @Test
    void aPortThatSaysNothingKeepsTheLimitOfTheCoilThatHadItsWire() {
        addAndRemove(Map.of("coil", true));
        for (int start = 0; start < 2; start++) {
            port(start == 0 ? Map.of() : Map.of("unlimited", false, "pcTimeoutMicros", 9_000_000));
            assertThat(millisOn()).isEqualTo(500);
            assertThat(wiring.statuses()).anyMatch(status -> status.reason().contains("keeps the limits of port.a"));
            restart();
        }
        port(Map.of("coil", false));
        assertThat(millisOn()).isEqualTo(1000);
        configure(Map.of());
        assertThat(millisOn()).isEqualTo(1000);
    }

    @Test
    void aCoilThatIsMovedTakesItsLimitAlong() {
        port(Map.of("coil", true));
        configure(Map.of("coil", true, "pin", "1", "number", 2));
        configure(Map.of(PinionPart.KEY, "port.b"));
        assertThat(millisOn()).isEqualTo(1000);
    }

    @Test
    void aSlipInAnotherTableNeverTakesACoilsWireWhicheverComesFirst() {
        Map<String, ?> coil = Map.of("coil", true, "activeLow", true);
        Map<String, ?> slip = Map.of(PinionPart.KEY, "port.b", "number", 2, "coil", false);
        port(coil);
        configure(slip);
        restart();
        port(slip);
        configure(coil);
        startChip(CHIP);
        assertThat(firstChannel).containsOnly(255);
        assertThat(wiring.statuses())
                .filteredOn(status -> status.state() == PartStatus.State.FAILED)
                .extracting(PartStatus::part)
                .containsExactly("port.b");
    }

    @Test
    void aDamagedFileCostsOnlyItsDamagedLines() throws IOException {
        addAndRemove(Map.of("activeLow", true));
        wiring.stop();
        after(1);
        Files.writeString(
                home.resolve("state/loads"), "nonsense\n" + "x\t".repeat(11) + "x\n", StandardOpenOption.APPEND);
        start();
        startChip(CHIP);
        assertThat(firstChannel).containsOnly(255);
    }

    private void addAndRemove(Map<String, ?> settings) {
        port(settings);
        wiring.removePort(configured(settings));
        tables("output.chip");
    }

    private int millisOn() {
        after(50);
        ports.setLevel(1, 255);
        int millis = 0;
        for (after(0); chip[0] > 0 && millis < 1000; after(1)) {
            millis++;
        }
        ports.setLevel(1, 0);
        return millis;
    }
}
