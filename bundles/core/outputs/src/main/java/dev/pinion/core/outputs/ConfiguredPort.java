package dev.pinion.core.outputs;

import dev.pinion.api.settings.PinionKeys;
import dev.pinion.api.settings.PinionPart;
import java.util.stream.Stream;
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
    /**
     * What the table asks for.
     *
     * @param namesItsLoad whether it says anything of limits, if only that there are none
     */
    record Wish(PortSpec spec, boolean namesItsLoad) {
        static Wish of(PinionPart part, PinionKeys written, PortSettings settings) {
            PortSpec spec = PortSpec.of(part.value(), settings);
            return new Wish(
                    spec,
                    !spec.limits().equals(Limits.NONE)
                            || Stream.of(written.value()).anyMatch(Limits.KEYS::contains));
        }
    }

    private volatile Wish wish;

    @Activate
    public ConfiguredPort(PinionPart part, PinionKeys written, PortSettings settings) {
        wish = Wish.of(part, written, settings);
    }

    @Modified
    void modify(PinionPart part, PinionKeys written, PortSettings settings) {
        wish = Wish.of(part, written, settings);
    }

    Wish wish() {
        return wish;
    }
}
