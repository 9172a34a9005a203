package dev.pinion.core.config;

import dev.pinion.api.settings.SettingsCheck;
import dev.pinion.api.settings.Table;
import dev.pinion.api.status.PartStatus;
import dev.pinion.core.config.parts.PartIndex;
import dev.pinion.core.config.parts.TwinBundles;
import dev.pinion.core.config.schema.Catalogue;
import dev.pinion.core.config.schema.Examiner;
import dev.pinion.core.config.schema.Verdict;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.Fault;
import dev.pinion.core.home.Home;
import dev.pinion.core.installation.Installation;
import dev.pinion.core.installation.Jar;
import dev.pinion.core.launch.Modes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Puts a document into force: its bundles first, since only they can say whether its tables are right. */
final class Assembler {
    private final BundleContext context;
    private final Installation installation;
    private final PluginFolder plugins;
    private final Provisioner provisioner;
    private final TwinBundles twins;
    private final PartIndex parts;
    private final Latecomers latecomers = new Latecomers();
    private final Vigil vigil;
    private final boolean safe;
    private final Optional<Set<String>> kinds;
    private final Publisher publisher;
    private final SettingsChecks checks;
    private List<String> alwaysLoaded = List.of("core");
    private Examiner examiner = new Examiner(new Catalogue());

    Assembler(BundleContext context, Installation installation, Home home, Publisher publisher, SettingsChecks checks) {
        this.context = context;
        this.installation = installation;
        this.vigil = new Vigil(context, latecomers::letIn);
        this.safe = context.getProperty(Modes.SAFE) != null;
        this.kinds = Optional.ofNullable(context.getProperty(Modes.KINDS)).map(list -> Set.of(list.split(",", -1)));
        this.plugins = new PluginFolder(home, jar -> !safe || installation.isShipped(jar));
        this.provisioner = new Provisioner(context, latecomers);
        this.twins = new TwinBundles(context, provisioner::refresh);
        this.parts = new PartIndex(installation.shipped());
        this.publisher = publisher;
        this.checks = checks;
        plugins.scan();
    }

    /** Returns the version that is running of each plug-in's bundle. */
    List<Jar> runningPlugins() {
        return provisioner.running(plugins.jars());
    }

    /** Returns what the jars declare. Callable from any thread. */
    PartIndex parts() {
        return parts;
    }

    /**
     * Has the first document put into force, with some features that are loaded whatever it says, and then starts the
     * consoles.
     */
    void start(List<String> features, Runnable firstDocument) {
        alwaysLoaded = List.copyOf(features);
        latecomers.keepBack(installation);
        firstDocument.run();
        latecomers.letIn();
    }

    /** Tells whether a jar or a bundle has come, gone or changed since the last check. */
    boolean bundlesChanged() {
        return plugins.scan() || !examiner.catalogue().isOf(usableBundles());
    }

    /** Loads a document's bundles, which do nothing until they are configured, and checks it. */
    Verdict check(Document document) {
        return check(document, _ -> false);
    }

    /** Like the other, with some faults that fail their own tables but do not refuse the document. */
    Verdict check(Document document, Predicate<Fault> excused) {
        return vigil.over(() -> {
            provisioner.add(with(jarsFor(document), plugins.standIns()), plugins.jars());
            parts.use(runningPlugins());
            twins.add(twinsFor(document));
            return verdictOn(document, excused);
        });
    }

    /** Removes the bundles that a checked document has no use for, and configures its sound tables. */
    Verdict apply(Verdict checked) {
        return vigil.over(() -> {
            twins.retain(Loadout.simulatedChips(checked.document()));
            provisioner.retain(jarsFor(checked.document()), plugins.jars());
            Verdict verdict =
                    checked.catalogue().isOf(usableBundles()) ? checked : verdictOn(checked.document(), _ -> true);
            publisher.publish(
                    verdict.tables().stream()
                            .filter(table -> kinds.map(only -> only.contains(table.kind()))
                                    .orElse(true))
                            .toList(),
                    twins::locationOf);
            return verdict;
        });
    }

    /** Loads features and every shipped driver, so that a table is checked even if its cabinet would not load that. */
    void loadEverything(List<String> features) {
        List<Jar> jars = new ArrayList<>(Loadout.drivers(installation).values());
        features.forEach(feature -> jars.addAll(installation.feature(feature)));
        jars.addAll(plugins.standIns());
        jars.addAll(installation.librariesOf(with(jars, plugins.jars())));
        provisioner.add(jars, plugins.jars());
        parts.use(runningPlugins());
    }

    /** Tells whether a document would have a bundle loaded. */
    boolean wouldLoad(Document document, String symbolicName) {
        return with(jarsFor(document), plugins.jars()).stream()
                .anyMatch(jar -> jar.symbolicName().equals(symbolicName));
    }

    /** Asks each check for its notes or its totals. One that throws costs only its own. Callable from any thread. */
    List<String> remarks(Verdict verdict, BiFunction<SettingsCheck, List<Table>, List<String>> question) {
        return checks.remarks(List.copyOf(verdict.tables()), question);
    }

    /** Returns the jars that could not be used. Callable from any thread. */
    List<PartStatus> problems() {
        String why = "the last starts crashed, so third parties' bundles are left out until the next restart";
        List<PartStatus> mode = safe ? List.of(PartStatus.failed("safe-mode", why)) : List.of();
        return Stream.of(
                        mode,
                        plugins.problems(),
                        provisioner.problems(),
                        latecomers.problems(),
                        vigil.problems(),
                        checks.problems())
                .flatMap(List::stream)
                .toList();
    }

    /** Checks a document against the bundles that are loaded now. */
    Verdict judge(Document document, Predicate<Fault> excused) {
        return vigil.over(() -> verdictOn(document, excused));
    }

    /** Returns the shipped jars that a document names, after the libraries that they or any others need. */
    private List<Jar> jarsFor(Document document) {
        List<Jar> named = Loadout.of(document, alwaysLoaded, installation);
        List<Jar> users = Stream.of(named, plugins.jars(), plugins.standIns(), twinsFor(document))
                .flatMap(Collection::stream)
                .toList();
        return with(installation.librariesOf(users), named);
    }

    private Collection<Jar> twinsFor(Document document) {
        return twins.sourcesOf(
                Loadout.simulatedChips(document), with(installation.shipped().values(), runningPlugins()));
    }

    private static List<Jar> with(Collection<Jar> first, Collection<Jar> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private Verdict verdictOn(Document document, Predicate<Fault> excused) {
        examiner = examiner.with(examiner.catalogue().of(usableBundles()));
        return Verdict.on(document, examiner, checks.all(), excused);
    }

    /** A bundle that was stopped by hand counts, so that its settings are there when it is started again. */
    private List<Bundle> usableBundles() {
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getState() > Bundle.INSTALLED)
                .sorted()
                .toList();
    }
}
