package dev.pinion.core.config;

import dev.pinion.api.settings.Change;
import dev.pinion.api.settings.Draft;
import dev.pinion.api.settings.Settings;
import dev.pinion.api.settings.SettingsCheck;
import dev.pinion.api.settings.SettingsException;
import dev.pinion.api.settings.Table;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Registration;
import dev.pinion.core.config.schema.Catalogue;
import dev.pinion.core.config.schema.CheckedTable;
import dev.pinion.core.config.schema.Verdict;
import dev.pinion.core.config.text.Document;
import dev.pinion.core.config.text.Editor;
import dev.pinion.lib.home.Home;
import dev.pinion.lib.home.Installation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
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
        service = {Settings.class, Cabinet.class})
public final class Cabinet implements Settings {
    private static final Logger LOG = LoggerFactory.getLogger(Cabinet.class);

    private final BundleContext context;
    private final Home home;
    private final Installation installation;
    private final ShippedDrivers shipped;
    private final CabinetFile file;
    private final Publisher publisher;
    private final Assembler assembler;
    private final List<SettingsCheck> checks = new CopyOnWriteArrayList<>();
    private volatile @Nullable HomeWatcher watcher;
    private volatile Optional<Verdict> running = Optional.empty();
    private volatile String savedText = "";
    private volatile String refusal = "";
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private List<Change> deferred = List.of();
    private Optional<String> seenText = Optional.empty();

    @Activate
    public Cabinet(BundleContext context, @Reference ConfigurationAdmin admin) throws IOException {
        this.context = context;
        this.home = new Home(Path.of(Objects.requireNonNullElse(
                context.getProperty(Home.SOURCE_PROPERTY), context.getProperty(Home.PROPERTY))));
        this.installation = new Installation(Path.of(context.getProperty(Installation.PROPERTY)));
        this.shipped = new ShippedDrivers(installation);
        this.file = new CabinetFile(home);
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
    void addCheck(SettingsCheck check) {
        checks.add(check);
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
        assembler.alwaysLoad(features);
        if (!followFile(true)) {
            Document lastGood = file.lastGood().orElseThrow(() -> new SettingsException(refusal));
            logRefusal();
            savedText = lastGood.text();
            force(lastGood);
        }
        watcher = new HomeWatcher(home, this::look);
    }

    @Override
    public List<Table> tables() {
        return running.<List<Table>>map(verdict -> List.copyOf(verdict.tables()))
                .orElse(List.of());
    }

    @Override
    public synchronized void edit(List<Change> changes) {
        adopt(Editor.apply(document(), changes));
    }

    @Override
    public synchronized void replace(String text) {
        adopt(file.parse(text));
    }

    @Override
    public boolean isSaved() {
        return running.map(verdict -> verdict.document().text().equals(savedText))
                .orElse(true);
    }

    @Override
    public synchronized void save() {
        saveForRestart(deferred);
    }

    @Override
    public synchronized void saveForRestart(List<Change> changes) {
        String text =
                changes.isEmpty() ? document().text() : draft().with(changes).text();
        file.save(text, savedText);
        deferred = List.copyOf(changes);
        savedText = text;
        seenText = Optional.of(text);
        refusal = "";
    }

    @Override
    public synchronized void revert() {
        deferred = List.of();
        if (!document().text().equals(savedText)) {
            force(file.parse(savedText));
        }
    }

    @Override
    public Draft draft() {
        return new CheckedDraft(document(), tables(), this::judge);
    }

    @Override
    public Draft draft(String name, String text) {
        return CheckedDraft.of(Document.parse(name, text), this::judge);
    }

    @Override
    public Registration onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private synchronized Verdict judge(Document document) {
        return assembler.judge(document);
    }

    Optional<Verdict> running() {
        return running;
    }

    Assembler assembler() {
        return assembler;
    }

    ShippedDrivers shipped() {
        return shipped;
    }

    Installation installation() {
        return installation;
    }

    String advice(CheckedTable table, Catalogue catalogue) {
        return Loadout.advice(table, catalogue, installation, shipped, home);
    }

    /** Returns the status of the file itself. */
    PartStatus status() {
        List<String> faults = refusal.lines().toList();
        if (faults.isEmpty()) {
            return PartStatus.online(
                    "config", home.cabinet() + (isSaved() ? "" : ", which differs from what is running"));
        }
        String more = faults.size() > 1 ? " (pinion check lists " + (faults.size() - 1) + " more)" : "";
        return PartStatus.failed("config", "the last good settings are running: " + faults.getFirst() + more);
    }

    private synchronized void look() {
        if (context.getBundle(Constants.SYSTEM_BUNDLE_ID).getState() != Bundle.ACTIVE) {
            return;
        }
        String earlierRefusal = refusal;
        boolean bundlesChanged = assembler.bundlesChanged();
        // A new jar may be just what a refused file was missing.
        if (!followFile(bundlesChanged && !refusal.isEmpty()) && bundlesChanged) {
            force(document());
        }
        if (!refusal.isEmpty() && !refusal.equals(earlierRefusal)) {
            logRefusal();
        }
    }

    /** Adopts the file if it has changed, and tells whether it did. */
    private boolean followFile(boolean evenIfUnchanged) {
        Optional<String> earlier = seenText;
        seenText = Optional.empty();
        try {
            String text = file.read();
            seenText = Optional.of(text);
            if (seenText.equals(earlier) && !evenIfUnchanged) {
                return false;
            }
            adopt(file.parse(text));
            deferred = List.of();
            savedText = text;
            file.markGood(text);
            refusal = "";
            if (watcher != null) {
                LOG.info("{} is applied", home.cabinet());
            }
            return true;
        } catch (SettingsException e) {
            refusal = String.valueOf(e.getMessage());
            return false;
        }
    }

    /** Puts a document into force if it is faultless, and otherwise changes nothing. */
    private void adopt(Document document) {
        Verdict verdict = assembler.check(document);
        if (!verdict.faults().isEmpty()) {
            running.ifPresent(present -> force(present.document()));
        }
        apply(verdict.orRefuse());
    }

    /** Puts a document into force that was accepted before. A bundle that came since may still fail single tables. */
    private void force(Document document) {
        apply(assembler.check(document));
    }

    private void apply(Verdict verdict) {
        running = Optional.of(assembler.apply(verdict));
        listeners.forEach(Runnable::run);
    }

    private Document document() {
        return running.orElseThrow(() -> new SettingsException("no settings are running"))
                .document();
    }

    private void logRefusal() {
        LOG.warn("The file is refused, and the last good settings are running:\n{}", refusal);
    }
}
