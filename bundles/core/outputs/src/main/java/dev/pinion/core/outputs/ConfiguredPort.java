package dev.pinion.core.outputs;

import dev.pinion.api.settings.PinionPart;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/** One {@code [port.NAME]} table. */
@Component(
        service = ConfiguredPort.class,
        configurationPid = "pinion.port",
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = PortSettings.class, factory = true)
public final class ConfiguredPort {
    private volatile PortSpec spec;

    @Activate
    public ConfiguredPort(PinionPart part, PortSettings settings) {
        spec = PortSpec.of(part.value(), settings);
    }

    @Modified
    void modify(PinionPart part, PortSettings settings) {
        spec = PortSpec.of(part.value(), settings);
    }

    PortSpec spec() {
        return spec;
    }
}
