package dev.pinion.core.outputs;

import dev.pinion.api.cabinet.NightMode;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.cabinet.Tap;
import dev.pinion.api.driver.OutputChip;
import dev.pinion.api.driver.OutputDriver;
import dev.pinion.api.driver.Supervisor;
import dev.pinion.api.status.Health;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.status.StatusSource;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import dev.pinion.lib.core.PartNames;
import dev.pinion.lib.core.Patchboard;
import dev.pinion.lib.core.TapSlot;
import dev.pinion.lib.home.Home;
import dev.pinion.lib.home.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Binds ports and output drivers as they come and go, and publishes the ports as services. */
@Component(immediate = true)
public final class OutputWiring implements StatusSource {
    private static final Logger LOG = LoggerFactory.getLogger(OutputWiring.class);

    private final Lane loop;
    private final Patchboard<OutputChip, Drive> patchboard;
    private final Ports ports;
    private final TapSlot tap = new TapSlot();

    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
    private Optional<Lane> keeping = Optional.empty();

    @Activate
    public OutputWiring(@Reference Scheduler scheduler, @Reference Supervisor supervisor) {
        loop = scheduler.loop();
        patchboard = new Patchboard<>(supervisor, OutputChip::flush);
        ports = new Ports(scheduler, patchboard::status, tap);
    }

    @Activate
    void publish(BundleContext context) {
        try {
            Home home = new Home(Path.of(context.getProperty(Home.PROPERTY)));
            keeping = Optional.of(ports.unreached().keepIn(home.runtime().resolve("unreached-outputs")));
        } catch (IOException e) {
            LOG.warn("A chip that is lost with a coil on will be forgotten at the next start: {}", TextFiles.reason(e));
        }
        registrations.add(context.registerService(Outputs.class, ports, null));
        registrations.add(context.registerService(NightMode.class, ports, null));
        registrations.add(context.registerService(Health.class, ports, null));
    }

    @Deactivate
    void stop() {
        patchboard.close();
        keeping.ifPresent(Lane::close);
        registrations.forEach(ServiceRegistration::unregister);
    }

    // References bind in the order of their names. Ports come first, so that a chip knows which of its channels
    // are active-low before it enables any.
    @Reference(
            name = "configuredPorts",
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            updated = "addPort")
    void addPort(ConfiguredPort port) {
        PortSpec spec = port.spec();
        Drive drive = spec.wire()
                .map(wire -> patchboard.plug(new Drive("output." + spec.output(), wire, spec.curve())))
                .orElse(null);
        if (drive == null) {
            patchboard.unplug(spec.part());
        } else {
            drive.setCurve(spec.curve());
        }
        loop.execute(() -> ports.put(spec, drive));
    }

    void removePort(ConfiguredPort port) {
        String part = port.spec().part();
        patchboard.unplug(part);
        loop.execute(() -> ports.remove(part));
    }

    @Reference(name = "drivers", cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addDriver(OutputDriver driver, Map<String, ?> properties) {
        String part = PartNames.of(properties);
        patchboard.addPart(
                part,
                driver,
                (context, ready) -> driver.start(context, chip -> {
                    ready.accept(chip);
                    loop.execute(() -> ports.restarted(part));
                }));
    }

    void removeDriver(Map<String, ?> properties) {
        patchboard.removePart(PartNames.of(properties));
    }

    @Override
    public List<PartStatus> statuses() {
        return patchboard.statuses();
    }

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void setTap(Tap added) {
        tap.set(added);
    }

    void unsetTap(Tap removed) {
        tap.unset(removed);
    }

    Ports ports() {
        return ports;
    }
}
