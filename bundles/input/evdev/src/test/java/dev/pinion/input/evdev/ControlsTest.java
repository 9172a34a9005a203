package dev.pinion.input.evdev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.api.driver.Wire;
import dev.pinion.api.input.InputLink;
import dev.pinion.api.input.InputListener;
import dev.pinion.api.time.Registration;
import dev.pinion.testkit.DriverRig;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ControlsTest {
    private final DriverRig rig = new DriverRig();
    private final List<String> events = new ArrayList<>();
    private final Controls controls = new Controls(rig, control -> events.add("unused " + control));

    @BeforeEach
    void holdOneKey() {
        controls.reset(BitSet.valueOf(new long[] {1L << 30}), List.of(new InputLink.Axis(1, 0, -100, 100)));
    }

    @Test
    void aKeyStartsAsItIsIgnoresRepeatsAndRecoversFromLostEvents() {
        watch("30");
        controls.onEvent(InputListener.KEY, 30, 2);
        controls.reset(new BitSet(), List.of());
        controls.onEvent(InputListener.KEY, 30, 1);
        assertThat(events).containsExactly("30 true 0", "30 false 0", "30 true 0");
    }

    @Test
    void eachSideOfAnAxisIsAButton() {
        watch("ABS1-");
        watch("ABS1+");
        events.clear();
        List.of(-20, -100, 100, 0).forEach(value -> controls.onEvent(InputListener.ABSOLUTE, 1, value));
        assertThat(events).containsExactly("ABS1- true 0", "ABS1- false 0", "ABS1+ true 0", "ABS1+ false 0");
    }

    @Test
    void eachStepOfAKnobIsAPressAndAFastSpinIsCutShort() {
        watch("REL8+");
        events.clear();
        controls.onEvent(InputListener.RELATIVE, 8, 1);
        rig.advance(30);
        controls.onEvent(InputListener.RELATIVE, 8, 1);
        rig.advance(1000);
        assertThat(events).containsExactly("REL8+ true 0", "REL8+ false 20", "REL8+ true 40", "REL8+ false 60");
        controls.onEvent(InputListener.RELATIVE, 8, 500);
        rig.advance(5000);
        assertThat(events).hasSize(4 + 20);
    }

    @Test
    void aControlWithoutAButtonIsNamed() {
        watch("REL8+").close();
        events.clear();
        controls.onEvent(InputListener.RELATIVE, 8, 1);
        rig.advance(100);
        assertThat(events).containsExactly("unused REL8+");
    }

    @Test
    void aBadOrTakenPinIsRefused() {
        watch("30");
        assertThatThrownBy(() -> watch("030")).hasMessage("pin 30 is wanted by both button.30 and button.030");
        assertThatThrownBy(() -> watch("GPIO4")).hasMessageContaining("give a key's code");
        assertThatThrownBy(() -> watch("ABS64+")).hasMessageContaining("there is no pin ABS64+");
    }

    private Registration watch(String pin) {
        return controls.watch(
                new Wire("button." + pin, pin, true),
                (closed, nanos) -> events.add(pin + " " + closed + " " + nanos / 1_000_000));
    }
}
