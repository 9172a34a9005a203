package dev.pinion.compat.pinscape;

import dev.pinion.api.driver.Wire;
import dev.pinion.api.part.BoardPins;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Variables 10, 11, 21, 23 and 255, and the indicator in 15: the ports and the chips behind them. */
final class PortTopic implements Topic {
    static final int GPIO_PWM = 1;
    static final int TLC59116 = 6;

    private static final int DISABLED = 0;
    private static final int GPIO_DIGITAL = 2;
    private static final int TLC5940 = 3;
    private static final int HC595 = 4;
    private static final int VIRTUAL = 5;
    private static final int FIRST_ADDRESS = 0x60;

    private static final int ACTIVE_LOW = 0x01;
    private static final int NOISY = 0x02;
    private static final int GAMMA = 0x04;
    private static final int FLIPPER = 0x08;
    private static final int CHIME = 0x10;
    private static final int[] CHIME_MILLIS = {0, 1, 2, 5, 10, 20, 40, 80, 100, 200, 300, 400, 500, 600, 700, 800};
    private static final int FLIPPER_STEP_MICROS = 50_000;
    private static final int HOLD_STEP = 17;

    @Override
    public void write(Variables variables, Plan plan) {
        for (Variable slot : Variable.slotsOf(Variable.PORT)) {
            Value value = variables.get(slot);
            if (value.u8(0) == DISABLED) {
                return;
            }
            Optional<Section> part = part(value.u8(0), value.u8(1), variables, plan);
            Section port = plan.table("port." + slot.slot())
                    .number("number", slot.slot())
                    .text("output", part.map(Section::localName).orElse("virtual"), BoardPins.USUAL_NAME);
            if (part.isPresent() && value.u8(0) <= GPIO_DIGITAL) {
                port.pin("pin", value.u8(1));
            } else if (part.isPresent()) {
                port.number("pin", value.u8(0) == TLC59116 ? value.u8(1) % 16 : value.u8(1));
            }
            behaviour(value, part.isPresent(), port);
            port.flag("night_indicator", variables.get(Variable.NIGHT).u8(2) == slot.slot());
        }
    }

    @Override
    public void read(Roles roles, Variables variables) {
        readChips(roles, variables);
        boolean listed = false;
        for (Variable slot : Variable.slotsOf(Variable.PORT).reversed()) {
            Optional<Views.Port> port = roles.view("port." + slot.slot(), Views.Port.class);
            listed |= port.isPresent();
            variables.set(
                    slot,
                    port.map(p -> readBehaviour(p, readWiring(p, roles)))
                            .orElse(Value.of(listed ? VIRTUAL : DISABLED)));
            if (port.filter(Views.Port::nightIndicator).isPresent()) {
                variables.set(Variable.NIGHT, variables.get(Variable.NIGHT).with(2, 1, slot.slot()));
            }
        }
    }

    /** Names the wire in a port's variable; nothing if it shows none. A pin is one wire, with PWM or without. */
    static String wireOf(Value value, Roles roles) {
        return switch (value.u8(0)) {
            case GPIO_PWM, GPIO_DIGITAL -> roles.pins().name(value.u8(1)).orElse("");
            case TLC5940, HC595, TLC59116 -> value.u8(0) + ":" + value.u8(1);
            default -> "";
        };
    }

    /** Returns the part that a port is on. As on a Pinscape, one that cannot be reached is virtual. */
    private static Optional<Section> part(int type, int pin, Variables variables, Plan plan) {
        Value tlc5940 = variables.get(Variable.TLC5940);
        Value hc595 = variables.get(Variable.HC595);
        boolean onBoard = plan.roles().pins().name(pin).isPresent();
        int hertz = variables.get(Variable.PWM).u16(0);
        String role = plan.roles().output(type, pin / 16);
        return switch (type) {
            case GPIO_DIGITAL -> onBoard ? plan.lasting(role, type) : Optional.empty();
            case GPIO_PWM ->
                !onBoard
                        ? Optional.empty()
                        : plan.lasting(role, type)
                                .map(pins ->
                                        pins.flag("pwm", true).number("hertz", hertz == 0 ? 20_000 : hertz, 20_000));
            case TLC5940 ->
                pin >= 16 * tlc5940.u8(0)
                        ? Optional.empty()
                        : plan.chip(role, type)
                                .map(chain -> chain.number("chips", Math.min(16, tlc5940.u8(0)))
                                        .requiredPin("xlat_pin", tlc5940.u8(3))
                                        .requiredPin("blank_pin", tlc5940.u8(4))
                                        .requiredPin("gsclk_pin", tlc5940.u8(5)));
            case HC595 ->
                pin >= 8 * hc595.u8(0)
                        ? Optional.empty()
                        : plan.chip(role, type)
                                .map(chain -> chain.number("chip_select", 1)
                                        .number("chips", Math.min(32, hc595.u8(0)))
                                        .pin("latch_pin", hc595.u8(3))
                                        .pin("enable_pin", hc595.u8(4))
                                        .flag("enable_active_high", true));
            case TLC59116 -> plan.chip(role, type).map(chip -> chip.number("address", addressOf(role, pin / 16, plan)));
            default -> Optional.empty();
        };
    }

    /** A chip of another make has other addresses, and keeps its own. */
    private static int addressOf(String role, int chip, Plan plan) {
        return plan.roles()
                .view(role, Views.Output.class)
                .map(Views.Output::address)
                .filter(address -> address != 0)
                .orElse(FIRST_ADDRESS + chip);
    }

    private static void behaviour(Value value, boolean wired, Section port) {
        boolean switched = wired && (value.u8(0) == GPIO_DIGITAL || value.u8(0) == HC595);
        boolean flipper = value.has(2, FLIPPER);
        boolean chime = value.has(2, CHIME) && !flipper;
        int high = value.u8(3) >> 4;
        int low = value.u8(3) & 0x0F;
        port.flag("active_low", value.has(2, ACTIVE_LOW))
                // A Pinscape inverts the level first, and then drives a plain pin high for anything but 0.
                .number("threshold", switched && value.has(2, ACTIVE_LOW) ? 255 : 1, 1)
                .flag("noisy", value.has(2, NOISY))
                .flag("gamma", value.has(2, GAMMA) && !flipper)
                .micros("full_power", flipper ? (high + 1L) * FLIPPER_STEP_MICROS : 0, 0)
                .number("hold_level", flipper ? low * HOLD_STEP : 0, 0)
                .micros("min_on", chime ? CHIME_MILLIS[low] * 1000L : 0, 0)
                .micros("max_on", chime ? CHIME_MILLIS[high] * 1000L : 0, 0);
    }

    private static void readChips(Roles roles, Variables variables) {
        PinMap pins = roles.pins();
        roles.view(roles.output(GPIO_PWM, 0), Views.Output.class)
                .ifPresent(pwm -> variables.set(Variable.PWM, Value.ZERO.with(0, 2, Math.min(0xFFFF, pwm.hertz()))));
        roles.view(roles.output(TLC5940, 0), Views.Output.class)
                .ifPresent(chain -> variables.set(
                        Variable.TLC5940,
                        variables
                                .get(Variable.TLC5940)
                                .with(0, 1, chain.chips())
                                .with(
                                        3,
                                        3,
                                        Value.of(
                                                        pins.byteOf(chain.xlatPin()),
                                                        pins.byteOf(chain.blankPin()),
                                                        pins.byteOf(chain.gsclkPin()))
                                                .bits())));
        roles.view(roles.output(HC595, 0), Views.Output.class)
                .ifPresent(chain -> variables.set(
                        Variable.HC595,
                        variables
                                .get(Variable.HC595)
                                .with(0, 1, chain.chips())
                                .with(
                                        3,
                                        2,
                                        Value.of(pins.byteOf(chain.latchPin()), pins.byteOf(chain.enablePin()))
                                                .bits())));
        int mask = IntStream.range(0, 16)
                .filter(n -> roles.table(roles.output(TLC59116, n)).isPresent())
                .map(n -> 1 << n)
                .sum();
        variables.set(Variable.TLC59116, variables.get(Variable.TLC59116).with(0, 2, mask));
    }

    /** A port on a part that a Pinscape does not have looks virtual. */
    private static Value readWiring(Views.Port port, Roles roles) {
        String part = "output." + port.output();
        int type = roles.table(roles.roleNamed(part)).map(roles::portTypeOf).orElse(VIRTUAL);
        int channel = new Wire("", port.pin(), false).channel().orElse(256);
        return switch (type) {
            case GPIO_DIGITAL, GPIO_PWM -> Value.of(type, roles.pins().byteOf(port.pin()));
            case TLC5940, HC595 -> channel < 256 ? Value.of(type, channel) : Value.of(VIRTUAL);
            case TLC59116 -> channel < 16 ? Value.of(type, 16 * roles.numberNamed(part) + channel) : Value.of(VIRTUAL);
            default -> Value.of(VIRTUAL);
        };
    }

    private static Value readBehaviour(Views.Port port, Value wiring) {
        Value value = wiring.withFlag(2, ACTIVE_LOW, port.activeLow())
                .withFlag(2, NOISY, port.noisy())
                .withFlag(2, GAMMA, port.gamma());
        if (port.fullPowerMicros() > 0) {
            int steps = Topic.count(port.fullPowerMicros(), FLIPPER_STEP_MICROS, 16) - 1;
            return value.withFlag(2, FLIPPER, true)
                    .with(3, 1, steps << 4 | (port.holdLevel() + HOLD_STEP / 2) / HOLD_STEP);
        }
        int times = chimeStep(port.maxOnMicros()) << 4 | chimeStep(port.minOnMicros());
        return value.withFlag(2, CHIME, times != 0).with(3, 1, times);
    }

    private static int chimeStep(long micros) {
        return micros == 0
                ? 0
                : IntStream.range(1, CHIME_MILLIS.length)
                        .boxed()
                        .min(Comparator.comparingLong(step -> Math.abs(CHIME_MILLIS[step] * 1000L - micros)))
                        .orElseThrow();
    }
}
