package dev.pinion.lib.pinscape;

import java.util.List;

/** Variables 1 to 3: how the device appears. */
final class UsbPlan {
    private static final List<String> AXES = List.of("xyz", "rxryrz", "velocities");

    private UsbPlan() {}

    static void write(Variables variables, Plan plan) {
        Value id = variables.get(Variable.USB_ID);
        Value joystick = variables.get(Variable.JOYSTICK);
        Plan.Section usb = plan.part("usb.pinscape", "pinscape")
                .number("unit", variables.get(Variable.UNIT).u8(0), 1)
                .number("vendor_id", id.u16(0), 0xFAFA)
                .number("product_id", id.u16(2), 0x00F7)
                .flag("joystick", joystick.u8(0) != 0, true)
                .micros("report_interval", Math.clamp(joystick.field(2, 4), 1000, 100_000), 1000)
                .number("stutter", Math.max(1, variables.get(Variable.NUDGE).u8(3)), 2);
        if (joystick.u8(1) > 0 && joystick.u8(1) < AXES.size()) {
            usb.text("axes", AXES.get(joystick.u8(1)));
        }
        plan.part("usb.keyboard", "keyboard");
    }
}
