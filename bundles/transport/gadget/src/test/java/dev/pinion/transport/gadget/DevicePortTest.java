package dev.pinion.transport.gadget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.api.usb.UsbFunction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DevicePortTest {
    private static final UsbFunction ONE = new UsbFunction.Vendor(0, 0, 1000);

    @TempDir
    Path ports;

    @Test
    void aPisPortTakesSevenEndpointsAndCannotWakeThePc() throws IOException {
        write("3f980000.usb/device/of_node/compatible", "brcm,bcm2835-usb\0");
        write("3f980000.usb/device/uevent", "DRIVER=dwc2\nOF_NAME=usb\n");
        DevicePort port = DevicePort.find(ports, "");
        port.requireRoomFor(List.of(ONE, ONE, ONE, ONE, ONE, new UsbFunction.Serial()));
        assertThatThrownBy(() -> port.requireRoomFor(List.of(ONE, ONE, ONE, ONE, ONE, ONE, new UsbFunction.Serial())))
                .hasMessageContaining("need 8 endpoints, and this port has 7; drop 1");
        assertThat(port.canWake()).isFalse();
    }

    @Test
    void anotherGadgetIsBlamedOnlyIfItHasThePort() throws IOException {
        write("a.usb/device/uevent", "DRIVER=dwc3\n");
        DevicePort port = DevicePort.find(ports, "a.usb");
        assertThat(port.canWake()).isTrue();
        assertThat(port.whyRefused(List.of(ONE, ONE)))
                .contains("fewer than the 2 endpoints")
                .doesNotContain("gadget");
        write("a.usb/function", "g_ether\n");
        assertThat(port.whyRefused(List.of(ONE))).contains("the gadget g_ether has it");
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(ports.resolve(file).getParent());
        Files.writeString(ports.resolve(file), text);
    }
}
