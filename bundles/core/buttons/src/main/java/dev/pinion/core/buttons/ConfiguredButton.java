package dev.pinion.core.buttons;

import dev.pinion.api.settings.PinionPart;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/** One {@code [button.NAME]} table. */
@Component(
        service = ConfiguredButton.class,
        configurationPid = "pinion.button",
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = ButtonSettings.class, factory = true)
public final class ConfiguredButton {
    private volatile ButtonSpec spec;

    @Activate
    public ConfiguredButton(PinionPart part, ButtonSettings settings) {
        spec = ButtonSpec.of(part.value(), settings);
    }

    @Modified
    void modify(PinionPart part, ButtonSettings settings) {
        spec = ButtonSpec.of(part.value(), settings);
    }

    ButtonSpec spec() {
        return spec;
    }
}
