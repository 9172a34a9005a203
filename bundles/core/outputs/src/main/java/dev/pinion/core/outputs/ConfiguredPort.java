package dev.pinion.core.outputs;

import dev.pinion.api.settings.PinionKeys;
import dev.pinion.api.settings.PinionPart;
import java.util.List;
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
     * @param namesItsLoad whether it says if its load can burn, be that yes or no
     */
    record Wish(PortSpec spec, boolean namesItsLoad) {
        static Wish of(PinionPart part, PinionKeys written, PortSettings settings) {
            PortSpec spec = PortSpec.of(part.value(), settings);
            return new Wish(
                    spec,
                    spec.limits().canBurn()
                            || settings.unlimited()
                            || List.of(written.value()).contains("coil"));
        }

        /** Tells whether it leaves standing the limits of a load that had its wire. */
        boolean keeps(Limits earlier) {
            return !namesItsLoad
                    && (earlier.canBurn()
                            || (earlier.pcTimeoutNanos() > 0 && spec.limits().pcTimeoutNanos() == 0));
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
