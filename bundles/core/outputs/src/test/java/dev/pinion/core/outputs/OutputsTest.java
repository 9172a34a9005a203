package dev.pinion.core.outputs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.ChannelBank;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.OutputChip;
import dev.pinion.api.driver.OutputDriver;
import dev.pinion.api.settings.PinionPart;
import dev.pinion.api.status.PartStatus;
import dev.pinion.core.loop.DriverSupervisor;
import dev.pinion.testkit.DriverRig;
import dev.pinion.testkit.VirtualScheduler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
    private final VirtualScheduler clock = new VirtualScheduler();
    private final OutputWiring wiring = new OutputWiring(clock, new DriverSupervisor(clock));
    private final Ports ports = wiring.ports();
    private final int[] chip = new int[4];
    private final List<Integer> firstChannel = new ArrayList<>();
    private boolean busFault;
    private Runnable duringFault = () -> {};

    @Test
    void aCoilIsCutAtItsLimitUntilItHasRested() {
        port(Map.of("coil", true));
        ports.setLevel(1, 255);
        assertThat(after(499)).isEqualTo(255);
        assertThat(after(2)).isZero();
        assertThat(ports.list().getFirst().override()).isEqualTo("time limit");
        ports.setLevel(1, 200);
        assertThat(after(100)).isZero();
        ports.setLevel(1, 0);
        after(20);
        ports.setLevel(1, 255);
        assertThat(after(1)).isEqualTo(255);
    }

    @Test
    void aShakerStopsWhileThePcIsSilentAndComesBackUnlessTheNextMessageEndsIt() {
        port(Map.of("pcTimeoutMicros", 10_000_000L));
        after(60_000);
        ports.setLevel(1, 200);
        assertThat(after(9_000)).isEqualTo(200);
        ports.heardFromPc();
        assertThat(after(9_999)).isEqualTo(200);
        assertThat(after(2)).isZero();
        assertThat(ports.list().getFirst().override()).isEqualTo("the PC is silent");
        ports.setLevel(2, 255);
        assertThat(after(1)).as("a console's test of another port").isZero();
        ports.heardFromPc();
        assertThat(after(1)).isEqualTo(200);
        assertThat(after(10_000)).isZero();
        ports.setLevel(1, 200);
        assertThat(after(1)).as("a console's test of this one").isEqualTo(200);
        assertThat(after(10_000)).isZero();
        firstChannel.clear();
        ports.heardFromPc();
        ports.setLevel(1, 0);
        after(100);
        assertThat(firstChannel).doesNotContain(200);
    }

    @Test
    void aFlashingPortIsNoSignOfLife() {
        port(Map.of("pcTimeoutMicros", 1_000_000L));
        ports.setProfile(1, 129);
        ports.setSwitch(1, true);
        after(1001);
        firstChannel.clear();
        assertThat(after(5000)).isZero();
        assertThat(firstChannel).isEmpty();
    }

    @Test
    void onlyTheWordUnlimitedLiftsTheLimit() {
        port(Map.of("coil", true, "unlimited", true));
        ports.setLevel(1, 255);
        assertThat(after(60_000)).isEqualTo(255);
    }

    @Test
    void anEditDoesNotRestartTheLimit() {
        port(Map.of("coil", true));
        ports.setLevel(1, 255);
        after(400);
        configure(Map.of("coil", true, "noisy", true));
        assertThat(after(101)).isZero();
        assertThat(firstChannel).containsExactly(0, 255, 0);
    }

    @Test
    void noTrafficKeepsACoilOnBeyondItsLimit() {
        port(Map.of("coil", true, "timeLimitMicros", 100_000, "minOnMicros", 300_000, "noisy", true));
        Random random = new Random(1);
        int onMillis = 0;
        int longest = 0;
        for (int millis = 0; millis < 200_000; millis++) {
            switch (random.nextInt(300)) {
                case 0 -> ports.setLevel(1, random.nextInt(256));
                case 1 -> ports.setSwitch(1, random.nextBoolean());
                case 2 -> ports.setProfile(1, 127 + random.nextInt(6));
                case 3 -> ports.set(random.nextBoolean());
                case 4 -> ports.allOff();
                default -> {}
            }
            onMillis = after(1) > 0 ? onMillis + 1 : 0;
            longest = Math.max(longest, onMillis);
        }
        assertThat(longest).isBetween(90, 100);
    }

    @Test
    void losingTheHostCutsEvenAMinimumPulse() {
        port(Map.of("minOnMicros", 500_000));
        ports.setLevel(1, 255);
        ports.allOff();
        assertThat(after(10)).isEqualTo(255);
        ports.cutAll();
        assertThat(after(0)).isZero();
    }

    @Test
    void anActiveLowPortWithTimingStartsOffAndEndsOff() {
        port(Map.of("activeLow", true, "fullPowerMicros", 50_000, "holdLevel", 55));
        ports.setLevel(1, 255);
        after(100);
        wiring.removeDriver(Map.of(PinionPart.KEY, "output.chip"));
        assertThat(firstChannel).containsExactly(255, 0, 200, 255);
    }

    @Test
    void anOffThatMeetsABusFaultIsSentAgain() {
        port(Map.of());
        ports.setLevel(1, 255);
        after(1);
        busFault = true;
        ports.setLevel(1, 0);
        assertThat(after(5)).isEqualTo(255);
        assertThat(wiring.statuses()).containsExactly(PartStatus.failed("output.chip", "bus fault"));
        busFault = false;
        assertThat(after(6)).isZero();
    }

    @Test
    void aRemovedCoilThatIsOutOfReachIsADangerUntilItsChipIsBack(@TempDir Path state) {
        Path file = state.resolve("unreached");
        ports.unreached().keepIn(file);
        port(Map.of("coil", true));
        ports.setLevel(1, 255);
        after(1);
        busFault = true;
        wiring.removePort(configured(Map.of("coil", true)));
        assertThat(after(100)).isEqualTo(255);
        assertThat(ports.danger()).contains("output.chip could not switch port.a off");
        after(0);
        assertThat(file).hasContent("output.chip");
        busFault = false;
        assertThat(after(1000)).isZero();
        assertThat(ports.danger()).isEmpty();
        after(0);
        assertThat(file).doesNotExist();
    }

    @Test
    void aLampOnALostChipIsNotRemembered(@TempDir Path state) {
        Path file = state.resolve("unreached");
        ports.unreached().keepIn(file);
        port(Map.of());
        ports.setLevel(1, 255);
        after(1);
        // While a run is ending, it is not yet known whether the chip or its driver is at fault.
        List<Optional<String>> meanwhile = new ArrayList<>();
        duringFault = () -> meanwhile.add(ports.danger());
        busFault = true;
        ports.setLevel(1, 0);
        after(5);
        assertThat(meanwhile).anyMatch(Optional::isPresent);
        assertThat(ports.danger()).isEmpty();
        after(0);
        assertThat(file).doesNotExist();
    }

    @Test
    void aChipThatIsBackBeforeTheFileIsReadIsNoDanger(@TempDir Path state) throws IOException {
        Path file = Files.writeString(state.resolve("unreached"), "output.chip\n");
        port(Map.of("coil", true));
        ports.unreached().keepIn(file);
        after(0);
        assertThat(ports.inheritedDanger()).isEmpty();
        assertThat(file).doesNotExist();
    }

    @Test
    void aChipThatWasLostBeforeTheStartIsADangerWhileItHasPortsAndIsNotBack(@TempDir Path state) throws IOException {
        Path file = Files.writeString(state.resolve("unreached"), "output.chip\noutput.gone\n");
        ports.unreached().keepIn(file);
        busFault = true;
        after(1);
        assertThat(ports.inheritedDanger()).isEmpty();
        port(Map.of("coil", true));
        after(100);
        assertThat(ports.danger()).isEmpty();
        assertThat(ports.inheritedDanger().orElseThrow()).startsWith("output.chip had a load on");
        busFault = false;
        after(1000);
        assertThat(ports.inheritedDanger()).isEmpty();
        assertThat(file).hasContent("output.gone");
    }

    @Test
    void aRenumberedPortStartsOff() {
        port(Map.of());
        ports.setLevel(1, 255);
        configure(Map.of("number", 2048));
        assertThat(after(1)).isZero();
        ports.setLevel(2048, 7);
        assertThat(after(1)).isEqualTo(7);
    }

    private int after(int millis) {
        clock.advance(millis);
        return chip[0];
    }

    private void configure(Map<String, ?> settings) {
        wiring.addPort(configured(settings));
    }

    private static ConfiguredPort configured(Map<String, ?> settings) {
        Map<String, Object> all = new HashMap<>(Map.of("number", 1, "output", "chip", "pin", "0"));
        all.putAll(settings);
        return new ConfiguredPort(
                DriverRig.settings(PinionPart.class, Map.of(PinionPart.KEY, "port.a")),
                DriverRig.settings(PortSettings.class, all));
    }

    private void port(Map<String, ?> settings) {
        configure(settings);
        wiring.addDriver(new Chip(), Map.of(PinionPart.KEY, "output.chip"));
        clock.advance(0);
    }

    private final class Chip implements OutputDriver {
        @Override
        public String lane() {
            return "bus";
        }

        @Override
        public void start(DriverContext context, Consumer<OutputChip> ready) {
            ready.accept(new ChannelBank(chip.length, 255, (values, _, _) -> {
                if (busFault) {
                    duringFault.run();
                    throw new HardwareException("bus fault");
                }
                System.arraycopy(values, 0, chip, 0, chip.length);
                firstChannel.add(values[0]);
            }));
            context.online("");
        }
    }
}
