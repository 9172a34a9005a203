package dev.pinion.tool.bench.measure;

import java.nio.file.Path;

/**
 * The settings of a cabinet that is measured.
 *
 * @param scale how many times the usual ports and buttons it has
 * @param onABus whether the watched pin, the plunger and the accelerometer are real drivers' chips on one I2C bus
 */
record MeasuredSettings(int scale, boolean onABus) {
    static final MeasuredSettings USUAL = new MeasuredSettings(1, false);
    static final MeasuredSettings ON_A_BUS = new MeasuredSettings(1, true);
    static final int PORTS = 128;
    private static final int BUTTONS = 48;
    private static final int CHIP_PORTS = 16;

    private static final String WITHOUT_A_BUS = """
            bundles = []
            plunger = { driver = "noise" }
            nudge = { driver = "noise" }
            output.chip0 = { driver = "pipe", path = "DIR/pins", lane = "gpio" }
            """;
    private static final String WITH_A_BUS = """
            bundles = ["plunger-vcnl4010", "nudge-mma8451q", "output-pca9685"]
            board = { driver = "timed", path = "DIR/pins", watched = 0x40 }
            plunger = { driver = "vcnl4010" }
            nudge = { driver = "mma8451q" }
            output.chip0 = { driver = "pca9685" }
            sim.plunger = { driver = "vcnl4010" }
            sim.nudge = { driver = "mma8451q" }
            sim.chip0 = { driver = "pca9685" }
            """;

    /** {@code output.spare} waits for a jar, and the last three ports colour the strip. */
    String text(Path pipes) {
        String folder = pipes.toString().replace("\\", "\\\\").replace("\"", "\\\"");
        StringBuilder text = new StringBuilder(
                """
format = 1
features = ["bench", "pinscape"]
transport = { driver = "pipe", reports = "DIR/reports", messages = "DIR/messages" }
usb.pinscape = { driver = "pinscape" }
input.gpio = { driver = "pipe", path = "DIR/edges" }
strip.side = { driver = "pipe", leds = 144 }
output.colour = { driver = "segment", strip = "side" }
output.spare = { driver = "share", ports = ["p20"] }
""".concat(onABus ? WITH_A_BUS : WITHOUT_A_BUS).replace("DIR", folder));
        for (int pin = 0; pin < BUTTONS * scale; pin++) {
            // The filters wait on purpose, and the relay that this is compared with has none.
            text.append("button.b%d = { pin = %d, key = \"%s\", press_filter = \"off\", release_filter = \"off\" }\n"
                    .formatted(pin, pin, pin < 32 ? "Joystick" + (pin + 1) : "F" + (1 + pin % 24)));
        }
        int ports = PORTS * scale;
        for (int chip = 1; chip < ports / CHIP_PORTS; chip++) {
            text.append(
                    "output.chip%d = { driver = \"pipe\", path = \"/dev/null\", lane = \"i2c-0\" }\n".formatted(chip));
        }
        for (int port = 0; port < ports; port++) {
            boolean colour = port >= ports - 3;
            text.append("port.p%d = { number = %d, output = \"%s\", pin = %d, %s = true }\n"
                    .formatted(
                            port + 1,
                            port + 1,
                            colour ? "colour" : "chip" + port / CHIP_PORTS,
                            colour ? ports - 1 - port : port % CHIP_PORTS,
                            kindOf(port)));
        }
        return text.toString();
    }

    /** The probes give the watched port no rest, so as a coil it can have no limit. */
    private String kindOf(int port) {
        if (onABus && port == 0) {
            return "coil = true, unlimited";
        }
        return port % 8 == 1 ? "coil" : "gamma";
    }
}
