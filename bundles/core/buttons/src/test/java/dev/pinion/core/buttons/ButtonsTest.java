package dev.pinion.core.buttons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Key;
import dev.pinion.api.cabinet.NightMode;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.InputChip;
import dev.pinion.api.driver.InputDriver;
import dev.pinion.api.settings.PinionPart;
import dev.pinion.api.time.Registration;
import dev.pinion.core.loop.DriverSupervisor;
import dev.pinion.testkit.DriverRig;
import dev.pinion.testkit.VirtualScheduler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ButtonsTest {
    private static final Map<String, ?> UNFILTERED = Map.of("pressFilterMicros", 0, "releaseFilterMicros", 0);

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
    void withoutFiltersTheFirstEdgeCountsAndBounceDoesNot() {
        button("a", UNFILTERED);
        edges("a", 100, 0.2, 0.3, 0.4, 2, 50, 0.5, 0.5);
        assertThat(events).containsExactly("100.0 down", "152.9 up");
        assertThat(wiring.buttons().list().getFirst().bounces()).isEqualTo(6);
    }

    @Test
    void aReleaseInsideTheLockoutComesAtItsEnd() {
        button("a", Map.of("releaseFilterMicros", 1000, "pressLockoutMicros", 4000, "releaseLockoutMicros", 20_000));
        edges("a", 100, 1, 10);
        clock.advance(50);
        assertThat(events).containsExactly("100.1 down", "104.0 up", "124.0 down");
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
        clock.advance(1);

        assertThat(events).containsExactly("100.0 down", "100.1 up");
    }

    @Test
    void aStormOfEdgesStillEndsAtTheTrueLevel() {
        button("a", Map.of());
        IntStream.rangeClosed(1, 1001).forEach(edge -> contacts.get("a").changed(edge % 2 == 1, 0));
        clock.advance(50);
        assertThat(events).containsExactly("0.1 down");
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
        clock.advance(5);
        assertThat(night.isOn()).isEqualTo(on);
    }

    @Test
    void aDriverSwapReleasesKeysButDoesNotWorkALatchingSwitch() {
        button("a", Map.of("night", "SWITCH"));
        edges("a", 49);
        clock.advance(1);
        assertThat(night.isOn()).isTrue();
        wiring.removeDriver(Map.of(PinionPart.KEY, "input.gpio"));
        clock.advance(50);
        assertThat(night.isOn()).isTrue();
        addDriver();
        clock.advance(0);
        assertThat(events).containsExactly("49.1 down", "50.0 up", "100.0 down");
    }

    @Test
    void pressAndReleaseHaveFiltersOfTheirOwn() {
        button("a", Map.of("pressFilterMicros", 20_000, "releaseFilterMicros", 3000));
        edges("a", 100, 19, 81, 100, 2, 10, 2, 86);
        clock.advance(50);

        assertThat(events).containsExactly("220.0 down", "403.0 up");
    }

    /** The switch bounces at both ends and opens while it is held, and coils put spikes on its wire all along. */
    @Test
    void aWornSwitchOnANoisyWireGivesOnePromptPressEachTime() {
        button("a", Map.of());
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            for (int spike = random.nextInt(20); spike > 0; spike--) {
                edges("a", random.nextDouble(0.01, 3), random.nextDouble(0.001, 0.099));
            }
            assertThat(events).isEmpty();

            edges("a", 1);
            clock.advance(0.1);
            assertThat(events).singleElement().asString().endsWith("down");
            for (int gap = random.nextInt(20); gap > 0; gap--) {
                edges("a", random.nextDouble(0.1, 10), random.nextDouble(0.01, 2));
            }
            edges("a", 15);
            for (int bounce = random.nextInt(4); bounce > 0; bounce--) {
                edges("a", random.nextDouble(0.1, 1), random.nextDouble(0.1, 0.5));
            }
            assertThat(events).hasSize(1);

            for (int spike = 0; spike < 4; spike++) {
                edges("a", 1, 0.02);
            }
            assertThat(events).hasSize(2).last().asString().endsWith("up");
            clock.advance(6);
            events.clear();
        }
    }

    @Test
    void aSpikeWhoseEdgesArriveLateAndApartPressesNothing() {
        button("a", Map.of());
        clock.advance(100);
        contacts.get("a").changed(true, 99_000_000);
        clock.advance(0.05);
        contacts.get("a").changed(false, 99_050_000);
        clock.advance(50);

        assertThat(events).isEmpty();
    }

    @Test
    void aLateTimerMakesNoPressOfASpikeAndNoReleaseOfAGap() {
        button("a", Map.of());
        edges("a", 100);
        contacts.get("a").changed(false, 100_050_000);
        contacts.get("a").changed(true, 110_000_000);
        contacts.get("a").changed(false, 130_000_000);
        contacts.get("a").changed(true, 132_000_000);
        clock.skipTo(150_000_000);
        clock.advance(50);

        assertThat(events).containsExactly("150.0 down");
    }

    static List<Throwable> faults() {
        return List.of(
                new IllegalStateException(),
                new NoClassDefFoundError(),
                new AssertionError(),
                new StackOverflowError(),
                new IOException());
    }

    @ParameterizedTest
    @MethodSource("faults")
    void listenersThatThrowSkipNothingAndTheLoopLearnsOfEach(Throwable fault) {
        button("a", Map.of("remote", "mute", "night", "TOGGLE"));
        Buttons buttons = wiring.buttons();
        buttons.onMove((_, _) -> raise(fault));
        buttons.onAction((_, _) -> raise(fault));
        buttons.onChange(Key.Kind.JOYSTICK, () -> raise(fault));
        buttons.onMove((_, down) -> !events.add("moved " + down));
        buttons.onAction((_, down) -> events.add("action " + down));
        buttons.onChange(Key.Kind.JOYSTICK, () -> events.add("changed"));

        for (boolean down : List.of(true, false)) {
            contacts.get("a").changed(down, clock.nowNanos());
            for (int listener = 0; listener < 3; listener++) {
                assertThatThrownBy(() -> clock.advance(50))
                        .extracting(Throwable::getStackTrace)
                        .isEqualTo(fault.getStackTrace());
            }
            clock.advance(50);
        }

        assertThat(events)
                .containsExactly(
                        "moved true",
                        "action true",
                        "0.1 down",
                        "changed",
                        "moved false",
                        "action false",
                        "54.1 up",
                        "changed");
        assertThat(night.isOn()).isTrue();
    }

    @Test
    void aListenerThatLeavesOrPressesKeysDisturbsNoOther() {
        button("a", Map.of());
        button("b", Map.of("key", "A", "remote", "mute"));
        Buttons buttons = wiring.buttons();
        List<Registration> leaving = new ArrayList<>();
        leaving.add(buttons.onAction((_, _) -> leaving.getFirst().close()));
        buttons.onAction((_, _) -> buttons.hold(Key.named("B").orElseThrow()));
        edges("a", 100);
        edges("b", 100);
        clock.advance(1);

        assertThat(events).containsExactly("100.1 down");
        assertThat(buttons.nextDown(Key.Kind.KEYBOARD, 5)).isEqualTo(5);
    }

    @SuppressWarnings("unchecked") // as a language without checked exceptions does
    private static <T extends Throwable> boolean raise(Throwable fault) throws T {
        throw (T) fault;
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
