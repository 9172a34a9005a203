package dev.pinion.input.evdev;

import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.InputChip;
import dev.pinion.api.driver.InputDriver;
import dev.pinion.lib.libc.ReadLoop;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Reads one Linux input device. One that is unplugged is looked for again until it is back. */
@Component(configurationPid = "pinion.input.evdev", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = EvdevInput.Config.class, factory = true)
public final class EvdevInput implements InputDriver {
    @ObjectClassDefinition(description = "Any Linux input device, such as a USB button encoder or a knob")
    @interface Config {
        @AttributeDefinition(description = "Part of its name, or a path such as /dev/input/by-path/...")
        String device();

        @AttributeDefinition(description = "Keeps its keys from other programs on this machine")
        boolean grab() default true;
    }

    private final Config config;

    @Activate
    public EvdevInput(Config config) {
        this.config = config;
    }

    @Override
    public String lane() {
        return "evdev";
    }

    @Override
    public void start(DriverContext context, Consumer<InputChip> ready) {
        Path node = EventDevice.find(Path.of("/sys/class/input"), config.device());
        EventDevice device = EventDevice.open(node);
        context.onStop(device::close);
        if (config.grab()) {
            device.grab();
        }
        Controls controls = new Controls(
                context, device, pin -> context.online(node + "; last used without a button: pin = \"" + pin + "\""));
        ReadLoop loop = new ReadLoop(device.fd());
        context.onStop(loop::stop);
        ready.accept(controls);
        context.online(node.toString());
        context.task("evdev-" + node.getFileName(), () -> loop.run(() -> device.read(controls)))
                .wake();
    }
}
