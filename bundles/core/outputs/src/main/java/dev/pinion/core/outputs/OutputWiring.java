package dev.pinion.core.outputs;

import dev.pinion.api.advice.Advice;
import dev.pinion.api.advice.Adviser;
import dev.pinion.api.cabinet.NightMode;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.cabinet.Tap;
import dev.pinion.api.driver.OutputChip;
import dev.pinion.api.driver.OutputDriver;
import dev.pinion.api.driver.Supervisor;
import dev.pinion.api.settings.PartNames;
import dev.pinion.api.settings.PinionPart;
import dev.pinion.api.settings.Settings;
import dev.pinion.api.settings.Table;
import dev.pinion.api.status.Health;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.status.StatusSource;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Registration;
import dev.pinion.api.time.Scheduler;
import dev.pinion.core.guard.Taps;
import dev.pinion.core.wiring.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Binds ports and output drivers as they come and go, and publishes the ports as services. */
@Component(immediate = true)
public final class OutputWiring implements StatusSource, Adviser {
    /** The settings by which drivers say where their chip is. */
    private static final List<String> PLACE_KEYS = List.of("bus", "address", "chipSelect");

    private final Lane loop;
    private final Wiring<OutputChip, Drive> wiring;
    private final Unreached unreached;
    private final Wires wires;
    private final Ports ports;
    private final PortWires portWires;
    private final Taps tap = new Taps();
    private final List<Registration> registrations = new ArrayList<>();
    private final Settings settings;

    @Activate
    public OutputWiring(
            @Reference Scheduler scheduler,
            @Reference Supervisor supervisor,
            @Reference Settings settings,
            @Reference Notebook notebook) {
        this.settings = settings;
        loop = scheduler.loop();
        wiring = new Wiring<>(supervisor, OutputChip::flush);
        unreached = new Unreached(notebook);
        wires = new Wires(unreached);
        ports = new Ports(scheduler, wiring::status, tap, wires);
        portWires = new PortWires(scheduler, wiring, ports, new Loads(notebook));
    }

    @Activate
    void publish(BundleContext context) {
        registrations.add(settings.onChange(this::followSettings));
        followSettings();
        registrations.add(context.registerService(Outputs.class, ports, null)::unregister);
        registrations.add(context.registerService(NightMode.class, ports.night(), null)::unregister);
        registrations.add(context.registerService(
                Health.class, wires, FrameworkUtil.asDictionary(Map.of(PinionPart.KEY, "outputs")))::unregister);
    }

    @Deactivate
    void stop() {
        wiring.close();
        registrations.forEach(Registration::close);
        loop.run(wires::noteStop);
    }

    void followSettings() {
        List<Table> tables = settings.tables();
        // There are none until the first have been put into force.
        if (!tables.isEmpty()) {
            Set<String> names = tables.stream().map(Table::name).collect(Collectors.toUnmodifiableSet());
            portWires.follow(tables);
            loop.execute(() -> {
                unreached.setTables(names);
                wires.edited();
            });
        }
    }

    // References bind in the order of their names. Ports come first, so that a chip knows which of its channels
    // are active-low before it enables any.
    @Reference(
            name = "configuredPorts",
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            updated = "addPort")
    void addPort(ConfiguredPort port) {
        portWires.put(port.wish());
    }

    void removePort(ConfiguredPort port) {
        portWires.remove(port.wish().spec().part());
    }

    @Reference(name = "drivers", cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addDriver(OutputDriver driver, Map<String, ?> properties) {
        String part = PartNames.of(properties);
        Set<String> names = portWires.addPart(part, placeOf(properties));
        loop.execute(() -> unreached.setNames(part, names));
        wiring.addPart(
                part,
                driver,
                (context, ready) -> driver.start(context, chip -> {
                    ready.accept(chip);
                    loop.execute(() -> wires.restarted(part, names));
                }));
    }

    void removeDriver(Map<String, ?> properties) {
        wiring.removePart(PartNames.of(properties));
        portWires.removePart(PartNames.of(properties));
    }

    @Override
    public List<PartStatus> statuses() {
        List<PartStatus> parts = wiring.statuses();
        Set<String> named = parts.stream().map(PartStatus::part).collect(Collectors.toSet());
        return Stream.concat(parts.stream(), portWires.statuses().stream().filter(note -> !named.contains(note.part())))
                .toList();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addTap(Tap added) {
        tap.add(added);
    }

    void removeTap(Tap removed) {
        tap.remove(removed);
    }

    @Override
    public List<Advice> advice() {
        return ports.advice();
    }

    Ports ports() {
        return ports;
    }

    Health health() {
        return wires;
    }

    /** A device that is on no bus is known by its table's name. */
    private static String placeOf(Map<String, ?> driver) {
        String address = PLACE_KEYS.stream()
                .filter(driver::containsKey)
                .map(key -> key + "=" + driver.get(key))
                .collect(Collectors.joining(" "));
        return (driver.get("service.factoryPid") + " " + (address.isEmpty() ? PartNames.of(driver) : address))
                .replaceAll("\\s", " ");
    }
}
