package dev.pinion.lib.pinscape;

/** The variables of the ports and of the chips behind them. */
final class PortPlan {
    private static final int DISABLED = 0;
    private static final int GPIO_PWM = 1;
    private static final int GPIO_DIGITAL = 2;
    private static final int TLC5940 = 3;
    private static final int HC595 = 4;
    private static final int TLC59116 = 6;

    private static final int ACTIVE_LOW = 0x01;
    private static final int NOISY = 0x02;
    private static final int GAMMA = 0x04;
    private static final int FLIPPER = 0x08;
    private static final int CHIME = 0x10;
    private static final int[] CHIME_MILLIS = {0, 1, 2, 5, 10, 20, 40, 80, 100, 200, 300, 400, 500, 600, 700, 800};

    private PortPlan() {}

    static void write(Variables variables, Plan plan) {
        for (Variable slot : Variable.slotsOf(Variable.PORT)) {
            Value value = variables.get(slot);
            if (value.u8(0) == DISABLED) {
                return;
            }
            Plan.Section port = plan.table("port." + slot.slot()).number("number", slot.slot());
            wire(value.u8(0), value.u8(1), port, variables, plan);
            behaviour(value, port);
            port.flag("night_indicator", variables.get(Variable.NIGHT).u8(2) == slot.slot());
        }
    }

    private static void wire(int type, int pin, Plan.Section port, Variables variables, Plan plan) {
        Value tlc5940 = variables.get(Variable.TLC5940);
        Value hc595 = variables.get(Variable.HC595);
        boolean onBoard = Kl25zPins.name(pin).isPresent();
        if (type == GPIO_DIGITAL && onBoard) {
            port.text("output", plan.part("output.gpio", "gpio").localName()).pin("pin", pin);
        } else if (type == GPIO_PWM && onBoard) {
            int hertz = variables.get(Variable.PWM).u16(0);
            Plan.Section pwm = plan.part("output.pwm", "gpio")
                    .flag("pwm", true)
                    .number("hertz", hertz == 0 ? 20_000 : hertz, 20_000);
            port.text("output", pwm.localName()).pin("pin", pin);
        } else if (type == TLC5940 && pin < 16 * tlc5940.u8(0)) {
            Plan.Section chain = plan.part("output.tlc5940", "tlc5940")
                    .number("chips", Math.min(16, tlc5940.u8(0)))
                    .pin("xlat_pin", tlc5940.u8(3))
                    .pin("blank_pin", tlc5940.u8(4))
                    .pin("gsclk_pin", tlc5940.u8(5));
            port.text("output", chain.localName()).number("pin", pin);
        } else if (type == HC595 && pin < 8 * hc595.u8(0)) {
            Plan.Section chain = plan.part("output.74hc595", "74hc595")
                    .number("chip_select", 1)
                    .number("chips", Math.min(32, hc595.u8(0)))
                    .pin("latch_pin", hc595.u8(3))
                    .pin("enable_pin", hc595.u8(4))
                    .flag("enable_active_high", true);
            port.text("output", chain.localName()).number("pin", pin);
        } else if (type == TLC59116) {
            Plan.Section chip =
                    plan.part("output.tlc59116_" + pin / 16, "tlc59116").number("address", 0x60 + pin / 16);
            port.text("output", chip.localName()).number("pin", pin % 16);
        } else {
            port.text("output", "virtual");
        }
    }

    private static void behaviour(Value value, Plan.Section port) {
        boolean switched = value.u8(0) == GPIO_DIGITAL || value.u8(0) == HC595;
        int high = value.u8(3) >> 4;
        int low = value.u8(3) & 0x0F;
        port.flag("active_low", value.has(2, ACTIVE_LOW))
                .flag("noisy", value.has(2, NOISY))
                .flag("gamma", value.has(2, GAMMA) && !value.has(2, FLIPPER));
        if (switched && value.has(2, ACTIVE_LOW)) {
            // A Pinscape inverts the level first, and then drives the pin high for anything but 0.
            port.number("threshold", 255);
        }
        if (value.has(2, FLIPPER)) {
            port.micros("full_power", (high + 1) * 50_000L, 0).number("hold_level", low * 17L, 0);
        } else if (value.has(2, CHIME)) {
            port.micros("min_on", CHIME_MILLIS[low] * 1000L, 0).micros("max_on", CHIME_MILLIS[high] * 1000L, 0);
        }
    }
}
