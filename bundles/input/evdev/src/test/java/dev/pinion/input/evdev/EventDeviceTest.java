package dev.pinion.input.evdev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventDeviceTest {
    @TempDir
    Path devices;

    @Test
    void aDeviceIsFoundByAnUnambiguousName() throws IOException {
        List<String> names = List.of("Acme Encoder", "Acme Encoder Mouse", "rotary@11");
        for (int i = 0; i < names.size(); i++) {
            Files.writeString(
                    Files.createDirectories(devices.resolve("event" + i + "/device"))
                            .resolve("name"),
                    names.get(i) + "\n");
        }
        assertThat(EventDevice.find(devices, "Rotary")).isEqualTo(Path.of("/dev/input/event2"));
        assertThat(EventDevice.find(devices, "acme encoder")).isEqualTo(Path.of("/dev/input/event0"));
        assertThatThrownBy(() -> EventDevice.find(devices, "acme")).hasMessageStartingWith("several input devices");
        assertThatThrownBy(() -> EventDevice.find(devices, "knob"))
                .hasMessageContainingAll("no input device is named \"knob\"", "/dev/input/event2 \"rotary@11\"");
    }
}
