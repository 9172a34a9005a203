package dev.pinion.transport.gadget;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.usb.UsbFunction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One of the board's USB device ports, by its directory in {@code /sys/class/udc}. */
record DevicePort(Path directory) {
    private static final Logger LOG = LoggerFactory.getLogger(DevicePort.class);

    /** What a Raspberry Pi's controller has towards the PC, besides the control endpoint. */
    private static final int PI_ENDPOINTS = 7;

    /** Finds the port of a name, or else the first, among those in a directory. */
    static DevicePort find(Path all, String wanted) {
        String[] names = all.toFile().list();
        List<String> ports =
                names == null ? List.of() : Stream.of(names).sorted().toList();
        if (ports.isEmpty()) {
            throw new HardwareException("this computer has no USB device port (" + all
                    + " is empty); on a Raspberry Pi, run sudo pinion setup and reboot");
        }
        if (!wanted.isEmpty() && !ports.contains(wanted)) {
            throw new HardwareException("there is no USB device port " + wanted + ", only " + String.join(", ", ports));
        }
        return new DevicePort(all.resolve(wanted.isEmpty() ? ports.getFirst() : wanted));
    }

    String name() {
        return String.valueOf(directory.getFileName());
    }

    /** Throws if the port is known to have too few endpoints, which the kernel would not say. */
    void requireRoomFor(List<UsbFunction> functions) {
        if (read("device/of_node/compatible").contains("brcm,bcm2835-usb") && endpoints(functions) > PI_ENDPOINTS) {
            throw new HardwareException(("the [usb.NAME] parts need %d endpoints, and this port has %d;"
                            + " drop %d, counting two for a serial port and one for any other part")
                    .formatted(endpoints(functions), PI_ENDPOINTS, endpoints(functions) - PI_ENDPOINTS));
        }
    }

    /** Says why the port will not take a device. */
    String whyRefused(List<UsbFunction> functions) {
        String holder = read("function").strip();
        return holder.isEmpty()
                ? "it may have fewer than the " + endpoints(functions) + " endpoints that the [usb.NAME] parts need"
                : "the gadget " + holder
                        + " has it; remove that, as sudo pinion setup does on a Raspberry Pi, and reboot";
    }

    /** The kernel does not tell. Its dwc2 driver has no such operation, and the other common ones have. */
    boolean canWake() {
        return read("device/uevent").lines().noneMatch("DRIVER=dwc2"::equals);
    }

    /** Signals to a sleeping PC, which wakes if it has allowed this device to wake it. */
    void wake() {
        try {
            Files.writeString(directory.resolve("srp"), "1");
        } catch (IOException e) {
            LOG.warn("The PC could not be woken: {}", e.toString());
        }
    }

    private static int endpoints(List<UsbFunction> functions) {
        return functions.stream()
                .mapToInt(function -> function instanceof UsbFunction.Serial ? 2 : 1)
                .sum();
    }

    private String read(String file) {
        try {
            return Files.readString(directory.resolve(file), ISO_8859_1);
        } catch (IOException _) {
            return "";
        }
    }
}
