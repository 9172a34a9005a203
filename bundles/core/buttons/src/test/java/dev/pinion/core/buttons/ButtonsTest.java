package dev.pinion.core.buttons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Key;
import dev.pinion.api.cabinet.NightMode;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.InputChip;
import dev.pinion.api.driver.InputDriver;
import dev.pinion.api.settings.PinionPart;
import dev.pinion.core.loop.DriverSupervisor;
import dev.pinion.testkit.DriverRig;
import dev.pinion.testkit.VirtualScheduler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ButtonsTest {
    private final VirtualScheduler clock = new VirtualScheduler();
    private final Night night = new Night();
    private final InputWiring wiring = new InputWiring(clock, new DriverSupervisor(clock), night);
    private final Map<String, InputChip.Contact> contacts = new HashMap<>();
    private final Set<String> closed = new HashSet<>();
    private final List<String> events = new ArrayList<>();

    @BeforeEach
    void listen() {
        Buttons buttons = wiring.buttons();
        buttons.onChange(
                Key.Kind.JOYSTICK,
                () -> events.add(
                        clock.nowNanos() / 1e6 + (buttons.nextDown(Key.Kind.JOYSTICK, 1) > 0 ? " down" : " up")));
        addDriver();
    }

    @Test
    void theFirstEdgeCountsAndBounceDoesNot() {
        button("a", Map.of());
        edges("a", 100, 0.2, 0.3, 0.4, 2, 50, 0.5, 0.5);
        assertThat(events).containsExactly("100.0 down", "152.9 up");
        assertThat(wiring.buttons().list().getFirst().bounces()).isEqualTo(6);
    }

    @Test
    void aReleaseInsideTheLockoutComesAtItsEnd() {
        button("a", Map.of("pressLockoutMicros", 4000, "releaseLockoutMicros", 20_000));
        edges("a", 100, 1, 10);
        clock.advance(50);
        assertThat(events).containsExactly("100.0 down", "104.0 up", "124.0 down");
    }

    @Test
    void theNoiseFilterDropsASpikeAndDelaysAPress() {
        button("a", Map.of("noiseFilterMicros", 500));
        edges("a", 100, 0.4, 99.6);
        clock.advance(50);
        assertThat(events).containsExactly("200.5 down");
    }

    @Test
    void aTapThatTheLoopSeesLateIsNotLost() {
        button("a", Map.of());
        clock.advance(100);
        contacts.get("a").changed(true, 20_000_000);
        contacts.get("a").changed(false, 60_000_000);
        clock.advance(0);
        assertThat(events).containsExactly("100.0 down", "100.0 up");
    }

    @Test
    void aStormOfEdgesStillEndsAtTheTrueLevel() {
        button("a", Map.of());
        IntStream.rangeClosed(1, 1001).forEach(edge -> contacts.get("a").changed(edge % 2 == 1, 0));
        clock.advance(50);
        assertThat(events).containsExactly("0.0 down");
    }

    @ParameterizedTest
    @CsvSource({
        "TOGGLE,false,true",
        "TOGGLE,true,false",
        "SHIFTED,false,false",
        "SHIFTED,true,true",
        "SWITCH,true,false"
    })
    void aTapWorksNightModeAsItsModeSays(String mode, boolean shifted, boolean on) {
        button("shift", Map.of("shift", "HOLD"));
        button("a", Map.of("night", mode));
        if (shifted) {
            edges("shift", 50);
        }
        edges("a", 50, 50);
        assertThat(night.isOn()).isEqualTo(on);
    }

    @Test
    void aDriverSwapReleasesKeysButDoesNotWorkALatchingSwitch() {
        button("a", Map.of("night", "SWITCH"));
        edges("a", 50);
        assertThat(night.isOn()).isTrue();
        wiring.removeDriver(Map.of(PinionPart.KEY, "input.gpio"));
        clock.advance(50);
        assertThat(night.isOn()).isTrue();
        addDriver();
        clock.advance(0);
        assertThat(events).containsExactly("50.0 down", "50.0 up", "100.0 down");
    }

    /** Moves a contact to its other state after each of some delays. */
    private void edges(String pin, double... delaysMillis) {
        for (double delay : delaysMillis) {
            clock.advance(delay);
            contacts.get(pin).changed(closed.add(pin) || !closed.remove(pin), clock.nowNanos());
            clock.advance(0);
        }
    }

    private void button(String name, Map<String, ?> settings) {
        Map<String, Object> all = new HashMap<>(Map.of("pin", name, "key", "Joystick1"));
        all.putAll(settings);
        wiring.addButton(new ConfiguredButton(
                DriverRig.settings(PinionPart.class, Map.of(PinionPart.KEY, "button." + name)),
                DriverRig.settings(ButtonSettings.class, all)));
        clock.advance(0);
    }

    private void addDriver() {
        InputDriver driver = new InputDriver() {
            @Override
            public String lane() {
                return GPIO_LANE;
            }

            @Override
            public void start(DriverContext context, Consumer<InputChip> ready) {
                ready.accept((wire, contact) -> {
                    contacts.put(wire.pin(), contact);
                    contact.changed(closed.contains(wire.pin()), clock.nowNanos());
                    return () -> contacts.remove(wire.pin());
                });
            }
        };
        wiring.addDriver(driver, Map.of(PinionPart.KEY, "input.gpio"));
    }

    private static final class Night implements NightMode {
        private boolean on;

        @Override
        public boolean isOn() {
            return on;
        }

        @Override
        public void set(boolean wanted) {
            on = wanted;
        }
    }
}
