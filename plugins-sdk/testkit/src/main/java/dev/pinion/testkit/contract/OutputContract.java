package dev.pinion.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.OutputChip;
import dev.pinion.api.driver.OutputDriver;
import dev.pinion.api.driver.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What an {@link OutputDriver} must do. Every third channel is wired active-low. */
public abstract class OutputContract extends DriverContract {
    private static final int FULL = 65535;

    private final List<OutputChip.Channel> channels = new ArrayList<>();

    private Optional<OutputChip> chip = Optional.empty();

    /** Returns a new driver. */
    protected abstract OutputDriver driver();

    /** Returns how many channels it has. */
    protected abstract int channels();

    /** Returns what a port calls a channel, if that is not its number from 0. The one after the last must not work. */
    protected String pinName(int index) {
        return String.valueOf(index);
    }

    /** Returns how long a change may take to arrive, for a device that needs pauses between its messages. */
    protected int delayMillis() {
        return 0;
    }

    @Test
    final void aPinThatIsTakenOrAbsentIsRefused() {
        start();
        assertThatThrownBy(() -> chip.orElseThrow().open(new Wire("port.late", pinName(0), false)))
                .isInstanceOf(HardwareException.class)
                .hasMessageContaining("port.late");
        assertThatThrownBy(() -> chip.orElseThrow().open(new Wire("port.far", pinName(channels()), false)))
                .isInstanceOf(HardwareException.class);
        assertWorks();
    }

    @Test
    final void dutyFollowsTheValue() {
        start();
        int steps = channels.get(1).steps();
        for (int value : List.of(1, steps / 3, steps - 1, steps)) {
            set(1, value);
            assertThat(rig.board().duty(CHIP, 1)).isCloseTo((int) ((long) FULL * value / steps), within(FULL / 2048));
        }
    }

    @Override
    final void launch() {
        channels.clear();
        driver().start(rig, ready -> {
            chip = Optional.of(ready);
            for (int pin = 0; pin < channels(); pin++) {
                channels.add(ready.open(new Wire("port." + pin, pinName(pin), isActiveLow(pin))));
            }
            ready.flush();
        });
    }

    @Override
    final void assertWorks() {
        assertThat(loadsOn()).isEmpty();
        for (int pin = 0; pin < channels(); pin++) {
            int steps = channels.get(pin).steps();
            set(pin, isActiveLow(pin) ? 0 : steps);
            assertThat(loadsOn()).containsExactly(pin);
            set(pin, isActiveLow(pin) ? steps : 0);
        }
    }

    private void set(int pin, int value) {
        channels.get(pin).set(value);
        chip.orElseThrow().flush();
        if (delayMillis() > 0) {
            rig.advance(delayMillis());
        }
    }

    private IntStream loadsOn() {
        return IntStream.range(0, channels())
                .filter(pin -> rig.board().duty(CHIP, pin) != (isActiveLow(pin) ? FULL : 0));
    }

    private static boolean isActiveLow(int pin) {
        return pin % 3 == 0;
    }
}
