package dev.pinion.test.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a person or the PC's power management can do to the link. */
final class Cable {
    private static final Path PORT = Path.of("/sys/bus/usb/devices/usb1/1-0:1.0/usb1-port1/disable");
    private static final Path POWER = Path.of("/sys/bus/usb/devices/1-1/power");
    private static final Path DRIVER = Path.of("/sys/bus/usb/drivers/usbhid");
    private static final List<String> INTERFACES = List.of("1-1:1.0", "1-1:1.1");

    private Cable() {}

    static void setPlugged(boolean plugged) throws IOException {
        Files.writeString(PORT, plugged ? "0" : "1");
    }

    /** Linux suspends only a device that no driver keeps awake. */
    static void suspend() throws IOException {
        for (String name : INTERFACES) {
            Files.writeString(DRIVER.resolve("unbind"), name);
        }
        Files.writeString(POWER.resolve("autosuspend_delay_ms"), "0");
        Files.writeString(POWER.resolve("control"), "auto");
    }

    static void resume() throws IOException {
        Files.writeString(POWER.resolve("control"), "on");
        for (String name : INTERFACES) {
            Files.writeString(DRIVER.resolve("bind"), name);
        }
    }
}
