package dev.pinion.core.config;

import dev.pinion.api.settings.Change;
import dev.pinion.api.settings.Draft;
import dev.pinion.api.settings.EditSource;
import dev.pinion.api.settings.Settings;
import dev.pinion.api.settings.SettingsCheck;
import dev.pinion.api.settings.SettingsException;
import dev.pinion.api.settings.Table;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Registration;
import dev.pinion.core.config.edits.Ledger;
import dev.pinion.core.config.schema.Catalogue;
import dev.pinion.core.config.schema.CheckedTable;
import dev.pinion.core.config.schema.Verdict;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.Fault;
import dev.pinion.core.home.Home;
import dev.pinion.core.installation.Installation;
import dev.pinion.core.installation.Jar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The settings in force, and their relation to the file. Changes are made one at a time, under this object's lock. */
@Component(
        immediate = true,
        service = {Settings.class, SettingsService.class})
public final class SettingsService implements Settings {
    private static final Logger LOG = LoggerFactory.getLogger(SettingsService.class);

    private final BundleContext context;
    private final Home home;
    private final Installation installation;

    private final CabinetFile file;
    private final FileFollower follower;
    private final Publisher publisher;
    private final Assembler assembler;
    private final SettingsChecks checks = new SettingsChecks();
    private final Source everybody = Source.everybody(this);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<List<Jar>>> afterLooks = new CopyOnWriteArrayList<>();
    private volatile @Nullable HomeWatcher watcher;
    private volatile Optional<Verdict> running = Optional.empty();
    private volatile Optional<Ledger> ledger = Optional.empty();

    private boolean newBundles;

    @Activate
    public SettingsService(BundleContext context, @Reference ConfigurationAdmin admin) throws IOException {
        this.context = context;
        this.home = new Home(Path.of(Objects.requireNonNullElse(
                context.getProperty(Home.SOURCE_PROPERTY), context.getProperty(Home.PROPERTY))));
        this.installation = Installation.at(Path.of(context.getProperty(Installation.PROPERTY)));

        this.file = new CabinetFile(home);
        this.follower = new FileFollower(home, file, this::follow);
        this.publisher = new Publisher(context, admin);
        this.assembler = new Assembler(context, installation, home, publisher, checks);
    }

    @Deactivate
    void stop() throws IOException {
        HomeWatcher active = watcher;
        if (active != null) {
            active.close();
        }
        publisher.close();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addCheck(SettingsCheck check, ServiceReference<SettingsCheck> service) {
        checks.add(check, Optional.ofNullable(service.getBundle()));
    }

    void removeCheck(SettingsCheck check) {
        checks.remove(check);
    }

    /**
     * Puts the home's file into force, or else the last good one, and follows the home from then on.
     *
     * @throws SettingsException if the file is refused and there is no other
     */
    synchronized void start(List<String> features) throws IOException {
        assembler.start(features, () -> follower.start().map(Ledger::new).ifPresent(this::force));
        watcher = new HomeWatcher(home, this::look, () -> change(_ -> follower.close()));
    }

    @Override
    public List<Table> tables() {
        return running.map(verdict -> Collections.<Table>unmodifiableList(verdict.tables()))
                .orElse(List.of());
    }

    @Override
    public EditSource source(String name) {
        return Source.named(this, name);
    }

    @Override
    public void edit(List<Change> changes) {
        everybody.edit(changes);
    }

    @Override
    public void replace(String text) {
        everybody.replace(text);
    }

    @Override
    public void save() {
        everybody.save();
    }

    @Override
    public void saveForRestart(List<Change> changes) {
        everybody.saveForRestart(changes);
    }

    @Override
    public void revert() {
        everybody.revert();
    }

    @Override
    public boolean isSaved() {
        return ledger.map(now -> now.running().text().equals(now.saved().text()))
                .orElse(true);
    }

    @Override
    public List<String> unsaved() {
        return ledger.map(Ledger::unsaved).orElse(List.of());
    }

    @Override
    public List<SettingsException.Reason> faults() {
        return running.map(verdict -> Fault.refusal("", verdict.faults()).reasons())
                .orElse(List.of());
    }

    @Override
    public Draft draft() {
        return new CheckedDraft(ledger().running(), tables(), this::judge);
    }

    @Override
    public synchronized Draft draft(String name, String text) {
        followBundles();
        return CheckedDraft.of(Document.parse(name, text), this::judge);
    }

    @Override
    public Registration onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Has a listener told of the running plug-ins about once a second, outside this object's lock. */
    Registration afterEachLook(Consumer<List<Jar>> listener) {
        afterLooks.add(listener);
        return () -> afterLooks.remove(listener);
    }

    synchronized Verdict judge(Document document) {
        return assembler.judge(document, this::isOld);
    }

    Optional<Verdict> running() {
        return running;
    }

    Assembler assembler() {
        return assembler;
    }

    Installation installation() {
        return installation;
    }

    String advice(CheckedTable table, Catalogue catalogue) {
        return Loadout.advice(table, catalogue, installation, assembler.parts(), home);
    }

    /** Returns the status of the file itself. */
    PartStatus status() {
        String whose = unsaved().isEmpty() ? "" : " (unsaved: " + String.join(", ", unsaved()) + ")";
        return follower.trouble()
                .orElseGet(() -> PartStatus.online(
                        "config", home.cabinet() + (isSaved() ? "" : ", which differs from what is running" + whose)));
    }

    Document parse(String text) {
        return file.parse(text);
    }

    /** Runs an action that may call {@link #run}, {@link #force} and {@link #store}, while no other does. */
    synchronized void change(Consumer<Ledger> action) {
        action.accept(ledger());
    }

    /** Puts a ledger's running settings into force if they have no new fault, and otherwise changes nothing. */
    void run(Ledger next) {
        followBundles();
        Verdict verdict = assembler.check(next.running(), this::isOld);
        if (!verdict.refusals().isEmpty()) {
            ledger.ifPresent(this::reapply);
        }
        apply(next, verdict.orRefuse());
    }

    /** Puts settings into force that were accepted before. A bundle that came since may still fail single tables. */
    void force(Ledger next) {
        if (ledger.filter(now -> now.running().text().equals(next.running().text()))
                .isPresent()) {
            ledger = Optional.of(next);
        } else {
            reapply(next);
        }
    }

    /** Writes a ledger's saved settings to the file. */
    void store(Ledger next) {
        file.save(next.saved().text(), ledger().saved().text());
        follower.saved(next.saved().text());
        force(next);
    }

    private void look() {
        if (context.getBundle(Constants.SYSTEM_BUNDLE_ID).getState() == Bundle.ACTIVE) {
            List<Jar> plugins = followHome();
            afterLooks.forEach(listener -> listener.accept(plugins));
        }
    }

    private synchronized List<Jar> followHome() {
        followBundles();
        follower.look(ledger().saved(), newBundles);
        newBundles = false;
        return assembler.runningPlugins();
    }

    /** Jars come first, so that one which has been deleted has no say in an edit. */
    private void followBundles() {
        if (ledger.isPresent() && assembler.bundlesChanged()) {
            newBundles = true;
            reapply(ledger());
        }
    }

    /** Puts an edited file into force, with the unsaved changes of each source that still go with it. */
    private void follow(Document edited) {
        Ledger before = ledger.orElse(new Ledger(edited));
        Set<String> kept = new HashSet<>(before.unsaved());
        if (!kept.isEmpty()) {
            assembler.check(edited, this::isOld);
            Predicate<Set<String>> fit =
                    sources -> judge(before.follow(edited, sources::contains).running())
                            .refusals()
                            .isEmpty();
            boolean sound = judge(edited).refusals().isEmpty();
            if (!sound || !fit.test(kept)) {
                kept.clear();
                for (String source : sound ? before.unsaved() : List.<String>of()) {
                    kept.add(source);
                    if (!fit.test(kept)) {
                        kept.remove(source);
                    }
                }
            }
        }
        Ledger next = before.follow(edited, kept::contains);
        run(next);
        next.lostSince(before)
                .ifPresent(lost -> LOG.warn("Dropped the unsaved changes that the file overrules ({})", lost));
        if (!next.unsaved().isEmpty()) {
            LOG.info("The changes from the {} stay in force, unsaved", String.join(" and the ", next.unsaved()));
        }
    }

    private void reapply(Ledger next) {
        apply(next, assembler.check(next.running(), _ -> true));
    }

    private void apply(Ledger next, Verdict verdict) {
        running = Optional.of(assembler.apply(verdict));
        ledger = Optional.of(next);
        for (Runnable listener : listeners) {
            try {
                listener.run();
            } catch (Throwable e) {
                LOG.warn("A listener to the settings threw, and is passed over", e);
            }
        }
    }

    /** A fault that the running settings have is no reason to refuse a change to something else. */
    private boolean isOld(Fault fault) {
        return running.stream()
                .flatMap(verdict -> verdict.faults().stream())
                .anyMatch(old ->
                        old.table().equals(fault.table()) && old.message().equals(fault.message()));
    }

    private Ledger ledger() {
        return ledger.orElseThrow(() -> new SettingsException("no settings are running"));
    }
}
