package dev.pinion.core.config;

import dev.pinion.api.driver.Driver;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.part.Declared;
import dev.pinion.api.part.I2cChip;
import dev.pinion.api.part.I2cChips;
import dev.pinion.api.settings.PinionPart;
import dev.pinion.api.status.Form;
import dev.pinion.api.status.Inventory;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.status.StatusSource;
import dev.pinion.core.config.parts.PartIndex;
import dev.pinion.core.config.schema.CheckedTable;
import dev.pinion.core.config.schema.Schema;
import dev.pinion.core.config.schema.Verdict;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.Fault;
import dev.pinion.core.config.text.RawTable;
import dev.pinion.core.launch.Waits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/** Gathers the status of every part, and speaks for those that nothing else can, as they have not started. */
@Component
public final class CabinetInventory implements Inventory {

    /** Why a part waits whose component nothing has asked for, or whose class could not be loaded. */
    static final String NOT_CREATED = "for a bundle that uses it";

    private final BundleContext context;
    private final SettingsService cabinet;
    private final ServiceComponentRuntime components;
    private final List<IrProtocol> protocols = new CopyOnWriteArrayList<>();
    private final List<StatusSource> sources = new CopyOnWriteArrayList<>();

    @Activate
    public CabinetInventory(
            BundleContext context, @Reference SettingsService cabinet, @Reference ServiceComponentRuntime components) {
        this.context = context;
        this.cabinet = cabinet;
        this.components = components;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addSource(StatusSource source) {
        sources.add(source);
    }

    void removeSource(StatusSource source) {
        sources.remove(source);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addProtocol(IrProtocol protocol) {
        protocols.add(protocol);
    }

    void removeProtocol(IrProtocol protocol) {
        protocols.remove(protocol);
    }

    @Override
    public List<PartStatus> parts() {
        Map<String, PartStatus> reported = new TreeMap<>();
        sources.forEach(source -> statusesOf(source).forEach(status -> reported.put(status.part(), status)));
        List<PartStatus> parts = new ArrayList<>(List.of(cabinet.status()));
        cabinet.running().ifPresent(verdict -> {
            Map<String, CheckedTable> withDrivers = verdict.tables().stream()
                    .filter(table -> table.driver().isPresent())
                    .collect(Collectors.toMap(CheckedTable::name, table -> table));
            Set<String> faulty = verdict.faults().stream().map(Fault::table).collect(Collectors.toSet());
            for (RawTable table : verdict.document().tables()) {
                PartStatus status = reported.remove(table.name());
                CheckedTable driven = withDrivers.get(table.name());
                if (status != null) {
                    parts.add(status);
                } else if (faulty.contains(table.name())) {
                    parts.add(refusal(table.name(), verdict));
                } else if (driven != null) {
                    explain(driven, verdict).ifPresent(parts::add);
                }
            }
        });
        parts.addAll(reported.values());
        parts.addAll(cabinet.assembler().problems());
        return parts;
    }

    @Override
    public List<DriverInfo> drivers() {
        Map<String, DriverInfo> drivers = new TreeMap<>();
        for (Shipped bundle : shipped()) {
            for (String driver : bundle.drivers()) {
                String[] words = driver.split("\\.", 2);
                drivers.put(
                        words[0] + "-" + words[1],
                        new DriverInfo(words[0], words[1], false, "in pinion-" + bundle.name() + ".jar", List.of()));
            }
        }
        for (Declared part : cabinet.assembler().parts().all()) {
            drivers.putIfAbsent(
                    part.kind() + "-" + part.driver(),
                    new DriverInfo(part.kind(), part.driver(), false, "in " + part.bundle(), List.of()));
        }
        for (Form form : forms()) {
            List<SettingInfo> settings =
                    form.fields().stream().map(Form.Field::info).toList();
            form.driver()
                    .ifPresent(name -> drivers.put(
                            form.kind() + "-" + name,
                            new DriverInfo(form.kind(), name, true, form.description(), settings)));
        }
        for (IrProtocol protocol : protocols) {
            new TreeMap<>(protocol.names())
                    .forEach((id, name) -> drivers.put(
                            "ir-%03d".formatted(id),
                            new DriverInfo(
                                    "ir",
                                    name.toLowerCase(Locale.ROOT),
                                    true,
                                    "the codes that begin %X.".formatted(id),
                                    List.of())));
        }
        return List.copyOf(drivers.values());
    }

    @Override
    public List<Shipped> shipped() {
        Set<String> loaded =
                Stream.of(context.getBundles()).map(Bundle::getSymbolicName).collect(Collectors.toSet());
        Set<String> named = cabinet.running().stream()
                .flatMap(verdict -> verdict.document().names("bundles").stream())
                .map(Document::bundleName)
                .collect(Collectors.toSet());
        return Loadout.drivers(cabinet.installation()).entrySet().stream()
                .map(entry -> new Shipped(
                        entry.getKey(),
                        Objects.toString(entry.getValue().headers().getValue(Constants.BUNDLE_DESCRIPTION), ""),
                        driversIn(entry.getKey()),
                        loaded.contains(entry.getValue().symbolicName()),
                        named.contains(entry.getKey())))
                .toList();
    }

    @Override
    public List<Form> forms() {
        return cabinet.running().map(verdict -> verdict.catalogue().forms()).orElse(List.of());
    }

    @Override
    public List<String> bundlesForI2c(int address) {
        PartIndex parts = cabinet.assembler().parts();
        Stream<String> declared = parts.all().stream()
                .filter(part -> part.as(I2cChip.class)
                        .filter(chip -> I2cChips.includes(chip.addresses(), address))
                        .isPresent())
                .map(Declared::bundle);
        Stream<String> byHeader = Stream.of(context.getBundles())
                .filter(bundle ->
                        I2cChips.includes(Objects.toString(bundle.getHeaders().get(Driver.I2C_HEADER), ""), address))
                .map(bundle -> parts.nameOf(String.valueOf(bundle.getSymbolicName())));
        return Stream.concat(declared, byHeader).distinct().sorted().toList();
    }

    private List<String> driversIn(String bundle) {
        return cabinet.assembler().parts().all().stream()
                .filter(part -> part.bundle().equals(bundle))
                .map(part -> part.kind() + "." + part.driver())
                .toList();
    }

    /** One that throws must not hide every other part. */
    private static List<PartStatus> statusesOf(StatusSource source) {
        try {
            List<PartStatus> statuses = List.copyOf(source.statuses());
            statuses.forEach(status -> Objects.requireNonNull(status.part(), "a part has no name"));
            return statuses;
        } catch (Throwable e) {
            Bundle bundle = FrameworkUtil.getBundle(source.getClass());
            return List.of(PartStatus.failed(
                    "bundle." + (bundle == null ? "" : bundle.getSymbolicName()), "its status threw " + e));
        }
    }

    private static PartStatus refusal(String part, Verdict verdict) {
        Fault first = verdict.faults().stream()
                .filter(fault -> fault.table().equals(part))
                .findFirst()
                .orElseThrow();
        return PartStatus.failed(part, first.in(verdict.document().file()));
    }

    private Optional<PartStatus> explain(CheckedTable table, Verdict verdict) {
        return table.driverSchema().isPresent()
                ? explainComponent(table.name(), table.driverSchema().get())
                : Optional.of(PartStatus.waiting(table.name(), cabinet.advice(table, verdict.catalogue())));
    }

    /** A component that is active and has nothing to say, such as a simulated chip, is left out. */
    private Optional<PartStatus> explainComponent(String part, Schema schema) {
        ComponentConfigurationDTO component = components.getComponentDescriptionDTOs().stream()
                .filter(description -> List.of(description.configurationPid).contains(schema.pid()))
                .flatMap(description -> components.getComponentConfigurationDTOs(description).stream())
                .filter(candidate -> part.equals(candidate.properties.get(PinionPart.KEY)))
                .findFirst()
                .orElse(null);
        if (component == null) {
            return Optional.of(PartStatus.waiting(part, "for the bundle " + schema.bundle() + Waits.UNSTARTED));
        }
        return switch (component.state) {
            case ComponentConfigurationDTO.ACTIVE -> Optional.empty();
            case ComponentConfigurationDTO.FAILED_ACTIVATION ->
                Optional.of(PartStatus.failed(part, "the driver threw " + rootCause(component.failure)));
            case ComponentConfigurationDTO.UNSATISFIED_REFERENCE ->
                Optional.of(PartStatus.waiting(
                        part,
                        Stream.of(component.description.references)
                                .filter(wanted -> Stream.of(component.unsatisfiedReferences)
                                        .anyMatch(r -> r.name.equals(wanted.name)))
                                .map(wanted -> wanted.interfaceName)
                                .collect(Collectors.joining(", ", "for the service ", ""))));
            default -> Optional.of(PartStatus.waiting(part, NOT_CREATED));
        };
    }

    private static String rootCause(String stackTrace) {
        return stackTrace
                .lines()
                .reduce((cause, line) -> line.startsWith("Caused by: ") ? line : cause)
                .orElse("")
                .replace("Caused by: ", "");
    }
}
