package dev.pinion.usb.pinscape;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.NightMode;
import dev.pinion.api.cabinet.Nudge;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.usb.Personality;
import dev.pinion.api.usb.Reports;
import dev.pinion.api.usb.UsbFunction;
import dev.pinion.api.usb.UsbIdentity;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The personality as a component. A change of its settings keeps the PC connected, unless the device changes. */
@Component(configurationPid = "pinion.usb.pinscape", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = PinscapeSettings.class, factory = true)
public final class PinscapePersonality implements Personality {
    private final Cabinet cabinet;
    private final byte[] deviceId = DeviceId.ofThisMachine();
    private volatile Options options;

    @Activate
    public PinscapePersonality(
            @Reference Scheduler scheduler,
            @Reference Outputs outputs,
            @Reference NightMode night,
            @Reference Buttons buttons,
            @Reference Plunger plunger,
            @Reference Nudge nudge,
            PinscapeSettings settings) {
        this.cabinet = new Cabinet(scheduler, outputs, night, buttons, plunger, nudge);
        this.options = Options.of(settings);
    }

    @Modified
    void modify(PinscapeSettings settings) {
        options = Options.of(settings);
    }

    @Override
    public UsbFunction function() {
        return Descriptors.function(options.joystick());
    }

    /** libdof opens the first interface of an LedWiz, whatever it is. */
    @Override
    public int rank() {
        return 0;
    }

    @Override
    public Optional<UsbIdentity> identity(List<UsbFunction> functions) {
        return Optional.of(Descriptors.identity(options, deviceId, functions));
    }

    @Override
    public Conversation connect(Reports reports) {
        return new Session(cabinet, () -> options, deviceId, reports);
    }
}
