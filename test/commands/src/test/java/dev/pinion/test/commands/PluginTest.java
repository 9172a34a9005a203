package dev.pinion.test.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Other people's bundles, sound and faulty. */
class PluginTest {
    private static final String CABINET = """
            format = 1
            features = ["sim", "pinscape"]
            board.driver = "sim"
            transport.driver = "sim"
            usb.keyboard.driver = "keyboard"
            input.gpio.driver = "gpio"
            output.gpio.driver = "gpio"
            button.flipper = { pin = "GPIO5", key = "LeftShift" }
            port.lamp = { number = 1, pin = "GPIO20" }
            safety = { enable_pin = "GPIO4", stall = "2s" }
            sim.spare = { driver = "tlc59116", address = 0x60 }
            """;

    /** An output driver on the lane that the pins share, which does something when an output comes on. */
    private static final String OUTPUT = """
            static volatile boolean tripped;
            public String lane() { return "gpio"; }
            public void start(DriverContext context, Consumer<OutputChip> ready) {
                ready.accept(new ChannelBank(1, 1, (values, _, _) -> { if (tripped |= values[0] > 0) { %s } }));
                context.online("fine");
            }""";

    private static final String BLOCK = "new java.util.concurrent.Semaphore(0).acquireUninterruptibly();";

    /** It yields, so that the rest of the test is not starved. */
    private static final String SPIN = "while (Math.random() < 2) { Thread.yield(); }";

    @TempDir
    Path home;

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        "throw new IllegalStateException(\"oops\");",
                        "the driver threw java.lang.IllegalStateException: oops"),
                Arguments.of(BLOCK, "the driver is stuck: it blocked in example.bad.Main"),
                Arguments.of(SPIN, "the driver is stuck: it did not return in example.bad.Main"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultyDriverIsNamedItsOutputsAreCutAndItsLaneGoesOn(String fault, String reason) throws Exception {
        Files.writeString(
                home.resolve("cabinet.toml"),
                CABINET + "output.bad.driver = \"bad\"\nport.coil = { number = 2, output = \"bad\", pin = 0 }");
        Plugin.drop(home, "output", "bad", "OutputDriver", OUTPUT.formatted(fault));
        try (Controller controller = new Controller(home)) {
            controller.await("status", "output.bad online", "safety online");
            controller.shell("port coil on");
            controller.await(
                    "status",
                    "output.bad failed " + reason,
                    "safety failed not fed, because output.bad could not switch port.coil off");
            controller.await("config set button.flipper pin GPIO6; sim press flipper; sim pc", "interface 0 01 02");

            Plugin.drop(home, "output", "bad", "OutputDriver", OUTPUT.formatted(""));
            controller.await("status", "output.bad online", "safety online");
        }
    }

    @Test
    void aRestartDoesNotRaiseTheEnableLineOverACoilThatIsStillOutOfReach() throws Exception {
        String cabinet = CABINET + """
            bundles = ["output-tlc59116"]
            output.coils = { driver = "tlc59116", address = 0x60 }
            port.coil = { number = 2, output = "coils", pin = 0, coil = true, time_limit = "1min" }
            """;
        Files.writeString(home.resolve("cabinet.toml"), cabinet);
        try (Controller controller = new Controller(home)) {
            controller.await("status", "output.coils online", "safety online");
            controller.shell("port coil on");
            controller.shell("sim power spare off");
            controller.await("status", "safety failed not fed, because output.coils could not switch port.coil off");
        }
        Files.writeString(home.resolve("cabinet.toml"), cabinet.replaceFirst("0x60", "0x61"));
        try (Controller controller = new Controller(home)) {
            controller.await("status", "safety failed not fed, because output.coils had a load on");
            controller.shell("config set sim.spare address 0x60");
            controller.await("status", "output.coils online", "safety online");
        }
        assertThat(home.resolve("state/unreached-outputs")).doesNotExist();
    }

    @Test
    void aPersonalityThatHoldsUpTheLoopOrThrowsIsStopped() throws Exception {
        String personality = """
                @Reference Buttons buttons;
                public int rank() { return 500; }
                public UsbFunction function() { return new UsbFunction.Serial(); }
                public Conversation connect(Reports reports) {
                    var listening = buttons.onChange(Key.Kind.KEYBOARD, () -> { %s });
                    return new Conversation() { public void refresh() {} public void close() { listening.close(); } };
                }""";
        Files.writeString(home.resolve("cabinet.toml"), CABINET + "usb.bad.driver = \"bad\"");
        try (Controller controller = new Controller(home)) {
            for (Map.Entry<String, String> fault : Map.of(
                            BLOCK, "held up the loop: it blocked", "throw new Error();", "threw java.lang.Error")
                    .entrySet()) {
                Plugin.drop(home, "usb", "bad", "Personality", personality.formatted(fault.getKey()));
                controller.await("status", "usb.bad online");
                controller.shell("sim press flipper");
                controller.await("status", "usb.bad failed example.bad " + fault.getValue(), "usb.keyboard online");
                controller.await("sim release flipper; sim pc", "interface 0 01 00");
            }
        }
    }

    @Test
    void aConstructorThatWaitsIsInterrupted() throws Exception {
        Files.writeString(home.resolve("cabinet.toml"), CABINET + "output.bad.driver = \"bad\"");
        Plugin.drop(
                home,
                "output",
                "bad",
                "OutputDriver",
                "public Main() throws Exception { Thread.sleep(999_999); }" + OUTPUT.formatted(""));
        try (Controller controller = new Controller(home)) {
            controller.await(
                    "status",
                    "output.bad failed the driver threw java.lang.InterruptedException",
                    "usb.keyboard online");
        }
    }

    @Test
    void aJarThatCannotRunNeverReplacesOneThatDoes() throws Exception {
        Path good = Pinion.CHECKOUT.resolve("target/drivers/pinion-output-gpio.jar");
        Path plugin = home.resolve("plugins/gpio.jar");
        Files.writeString(home.resolve("cabinet.toml"), CABINET);
        try (Controller controller = new Controller(home)) {
            String bundle = controller.shell("lb -s output.gpio").output();
            Plugin.copy(good, plugin, "Import-Package", "dev.pinion.api.driver;version=\"[1.99,2)\"");
            controller.await(
                    "status",
                    "it was built for a newer Pinion: it needs the API dev.pinion.api.driver "
                            + "1.99.0, and this one has 1.");
            Plugin.copy(good, plugin, "Import-Package", "org.example.absent");
            controller.await(
                    "status", "gpio.jar failed it needs the package org.example.absent, which no bundle here provides");
            Plugin.copy(good, plugin, "Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"");
            controller.await("status", "it needs Java 99");
            Files.write(plugin, Arrays.copyOf(Files.readAllBytes(good), 2000));
            controller.await(
                    "status", "gpio.jar failed it is not a jar, or was not copied whole", "output.gpio online");
            assertThat(controller.shell("lb -s output.gpio").output()).isEqualTo(bundle);
        }
    }

    @Test
    void codeForPlainPi4jRunsInABundle() throws Exception {
        Files.writeString(
                home.resolve("cabinet.toml"), CABINET.replace("\"2s\"", "\"1min\"") + "input.plain.driver = \"plain\"");
        Plugin.drop(home, "input", "plain", "InputDriver", """
                public String lane() { return Driver.i2cLane(1); }
                public void start(DriverContext context, Consumer<InputChip> ready) {
                    com.pi4j.context.Context pi4j = context.hardware().pi4j();
                    I2C chip = pi4j.create(I2C.newConfigBuilder(pi4j).id("chip").bus(1).device(0x60).build());
                    DigitalInput pin = pi4j.create(
                        DigitalInput.newConfigBuilder(pi4j).bcm(23).pull(PullResistance.PULL_UP).build());
                    pi4j.dout().create(24).high();
                    context.online("%X %s".formatted(chip.readRegister(0x1B), pin.state()));
                }""");
        try (Controller controller = new Controller(home)) {
            controller.await("status", "input.plain online D0 HIGH");
            controller.shell("config remove input.plain").output();
            assertThat(controller.shell("probe GPIO23 10ms").output()).contains("floating");
        }
    }

    @Test
    void threeCrashesAtTheStartLeadToASafeModeThatLastsOneRun() throws Exception {
        Files.writeString(home.resolve("cabinet.toml"), CABINET + "output.bad.driver = \"bad\"");
        Plugin.drop(
                home,
                "output",
                "bad",
                "OutputDriver",
                "public Main() { Runtime.getRuntime().halt(9); }" + OUTPUT.formatted(""));
        for (int start = 0; start < 3; start++) {
            assertThat(Controller.run(home, "run", "--no-web").status()).isEqualTo(9);
        }
        try (Controller controller = new Controller(home)) {
            controller.await("status", "safe-mode failed", "plugins/bad.jar waiting", "output.gpio online");
        }
        assertThat(Controller.run(home, "run", "--no-web").status()).isEqualTo(9);
    }
}
