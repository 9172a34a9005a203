package dev.pinion.lib.pinscape;

/** The variables of the buttons, with shift and night mode. */
final class ButtonPlan {
    private static final int PULSE = 0x01;
    private static final int NIGHT_SWITCH = 0x01;
    private static final int NIGHT_SHIFTED = 0x02;

    private ButtonPlan() {}

    static void write(Variables variables, Plan plan) {
        Value night = variables.get(Variable.NIGHT);
        Value shift = variables.get(Variable.SHIFT);
        int wired = 0;
        for (Variable slot : Variable.slotsOf(Variable.BUTTON)) {
            Value value = variables.get(slot);
            if (Kl25zPins.name(value.u8(0)).isEmpty()) {
                continue;
            }
            plan.part("input.gpio", "gpio");
            Plan.Section button = plan.table("button." + slot.slot())
                    .number("number", slot.slot())
                    .pin("pin", value.u8(0))
                    .key("key", KeyCodes.read(value, 1))
                    .key("shifted_key", KeyCodes.read(variables.get(new Variable(Variable.SHIFTED, slot.slot())), 0))
                    .flag("pulse", value.has(3, PULSE));
            if (shift.u8(0) == slot.slot()) {
                button.text("shift", shift.u8(1) == 1 ? "hold" : "tap");
            }
            // A Pinscape counts only the slots that have a pin to find its night button, though not its shift button.
            if (night.u8(0) == ++wired) {
                button.text(
                        "night",
                        night.has(1, NIGHT_SWITCH) ? "switch" : night.has(1, NIGHT_SHIFTED) ? "shifted" : "toggle");
            }
        }
    }
}
