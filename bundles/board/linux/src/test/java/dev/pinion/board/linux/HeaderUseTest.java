package dev.pinion.board.linux;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeaderUseTest {
    private static final List<String> USUAL = List.of("GPIO18", "GPIO19");

    @TempDir
    Path root;

    @Test
    void aZeroHasItsBusItsPwmAndItsSerialConsoleButNotABusThatIsOff() throws IOException {
        HeaderUse use = tree("zero2w", "soc/pwm@7e20c000");
        assertThat(use.ownedPins()).containsExactly(2, 3, 14, 15, 18, 19);
        assertThat(use.owner(14)).contains("a serial port");
        assertThat(new PwmChannels(root, use, 0, USUAL).of("GPIO19")).isEqualTo(channel(0, 1));
    }

    @Test
    void aPiFourHasMisoTooAndPwmOnlyWhereTheOverlayPutIt() throws IOException {
        HeaderUse use = tree("pi4", "soc/pwm@7e20c000");
        assertThat(use.ownedPins()).containsExactly(7, 8, 9, 10, 11, 13, 27);
        assertThat(use.owner(27)).contains("ir-receiver@1b");
        PwmChannels pwm = new PwmChannels(root, use, 0, USUAL);
        assertThat(pwm.of("GPIO13")).isEqualTo(channel(0, 1));
        assertThatThrownBy(() -> pwm.of("GPIO19"))
                .hasMessageContaining("unlike GPIO13")
                .hasMessageContaining("pinion setup");
    }

    @Test
    void aPiFivesFlipperNeverGoesToTheFansChip() throws IOException {
        HeaderUse use = tree("pi5", "axi/pcie@120000/rp1/pwm@9c000", "absent", "axi/pcie@120000/rp1/pwm@98000");
        assertThat(use.ownedPins()).containsExactly(9, 10, 11, 12, 13, 18, 19);
        PwmChannels pwm = new PwmChannels(root, use, 0, USUAL);
        assertThat(List.of(pwm.of("GPIO18"), pwm.of("GPIO19"))).containsExactly(channel(2, 2), channel(2, 3));
        assertThat(pwm.pin(3)).isEqualTo("GPIO19");
        assertThat(new PwmChannels(root, use, 0, List.of("GPIO12", "GPIO13", "GPIO18", "GPIO19")).of("GPIO12"))
                .as("pins that the builder names")
                .isEqualTo(channel(2, 0));
    }

    @Test
    void anotherBoardGoesByItsSettings() {
        HeaderUse use = new HeaderUse(root);
        assertThat(use.ownedPins()).isEmpty();
        assertThat(new PwmChannels(root, use, 4, List.of("GPIO1", "GPIO7")).of("GPIO7"))
                .isEqualTo(channel(4, 1));
    }

    private HeaderUse.Channel channel(int chip, int number) {
        return new HeaderUse.Channel(root.resolve("sys/class/pwm/pwmchip" + chip), number);
    }

    /** Lays a tree out as the kernel does, with a PWM chip for each of some nodes. */
    private HeaderUse tree(String model, String... pwmNodes) throws IOException {
        Path base = root.resolve("sys/firmware/devicetree/base");
        for (String line : Files.readAllLines(Path.of("src/test/resources", model + ".tree"))) {
            if (!line.startsWith("#")) {
                String[] sides = line.split(" ", 2);
                Files.createDirectories(base.resolve(sides[0]).getParent());
                Files.write(base.resolve(sides[0]), value(sides[1]));
            }
        }
        Files.createSymbolicLink(Files.createDirectory(root.resolve("proc")).resolve("device-tree"), base);
        for (int chip = 0; chip < pwmNodes.length; chip++) {
            Path device = Files.createDirectories(root.resolve("sys/class/pwm/pwmchip" + chip + "/device"));
            Files.createSymbolicLink(device.resolve("of_node"), base.resolve(pwmNodes[chip]));
        }
        return new HeaderUse(root);
    }

    private static byte[] value(String text) {
        if (!text.startsWith("<")) {
            return (text.replace(' ', '\0') + "\0").getBytes(UTF_8);
        }
        String[] cells = text.replaceAll("[<>]", "").split(" ");
        ByteBuffer bytes = ByteBuffer.allocate(4 * cells.length);
        Stream.of(cells).map(Integer::valueOf).forEach(bytes::putInt);
        return bytes.array();
    }
}
