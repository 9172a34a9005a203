package dev.pinion.lib.pinscape;

import java.util.List;

/** The accelerometer's and the plunger's variables. */
final class SensorPlan {
    private static final List<String> ORIENTATIONS = List.of("front", "left", "right", "rear");
    private static final int POTENTIOMETER = 5;

    private SensorPlan() {}

    static void write(Variables variables, Plan plan) {
        Value nudge = variables.get(Variable.NUDGE);
        int centreSeconds = nudge.u8(2) == 0 ? 5 : nudge.u8(2) <= 60 ? nudge.u8(2) : 0;
        plan.part("nudge", "mma8451q")
                .text("orientation", ORIENTATIONS.get(nudge.u8(0) % 4))
                .number("range", nudge.u8(1) < 4 ? 1 << nudge.u8(1) : 2, 1)
                .micros("auto_centre", centreSeconds * 1_000_000L, 5_000_000)
                .number("velocity_scale", nudge.u8(4), 0);
        if (variables.get(Variable.SENSOR).u8(0) == POTENTIOMETER) {
            Value calibration = variables.get(Variable.CALIBRATION);
            Value filters = variables.get(Variable.FILTERS);
            plan.part("plunger", "ads1115")
                    .number("jitter", filters.u16(0), 0)
                    .flag("reversed", filters.has(2, 0x01))
                    .number("rest", calibration.u16(0))
                    .number("pulled", calibration.u16(2))
                    .micros("release", calibration.u8(4) * 1000L, 65_000);
        }
    }
}
