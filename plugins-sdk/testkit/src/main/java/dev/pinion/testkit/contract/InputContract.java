package dev.pinion.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.InputDriver;
import dev.pinion.api.driver.Wire;
import dev.pinion.api.time.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What an {@link InputDriver} must do. Every third input is wired active-high. */
public abstract class InputContract extends DriverContract {
    private final List<String> events = new ArrayList<>();
    private final List<Registration> watches = new ArrayList<>();

    /** Returns a new driver. */
    protected abstract InputDriver driver();

    /** Returns how many inputs it has. */
    protected abstract int inputs();

    /** Returns what a button calls one of the inputs, if that is not its number from 0. */
    protected String pinName(int index) {
        return String.valueOf(index);
    }

    @Test
    final void presentStatesComeFirstAndAClosedWatchHearsNothing() {
        start();
        assertThat(events).hasSize(inputs()).allMatch(event -> event.endsWith("false"));
        watches.get(1).close();
        assertThat(tap(1)).isEmpty();
    }

    @Test
    final void aLostChipPressesNothing() {
        start();
        rig.board().setPower(CHIP, false);
        if (answers()) {
            assertThatThrownBy(() -> rig.advance(START_MILLIS)).isInstanceOf(HardwareException.class);
        } else {
            rig.advance(START_MILLIS);
        }
        assertThat(events).noneMatch(event -> event.endsWith("true"));
    }

    @Override
    final void launch() {
        events.clear();
        watches.clear();
        IntStream.range(0, inputs()).forEach(pin -> rig.board().setContact(CHIP, wire(pin), false));
        driver().start(
                        rig,
                        chip -> IntStream.range(0, inputs())
                                .forEach(pin -> watches.add(
                                        chip.watch(wire(pin), (closed, _) -> events.add(pin + " " + closed)))));
    }

    @Override
    final void assertWorks() {
        for (int pin = 0; pin < inputs(); pin++) {
            assertThat(tap(pin)).containsExactly(pin + " true", pin + " false");
        }
    }

    private List<String> tap(int pin) {
        events.clear();
        for (boolean closed : List.of(true, false)) {
            rig.board().setContact(CHIP, wire(pin), closed);
            rig.advance(5);
        }
        return events;
    }

    private Wire wire(int pin) {
        return new Wire("button." + pin, pinName(pin), pin % 3 != 0);
    }
}
