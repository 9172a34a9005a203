package dev.pinion.core.config;

import dev.pinion.api.settings.PinionKeys;
import dev.pinion.api.settings.PinionPart;
import dev.pinion.api.settings.SettingsException;
import dev.pinion.core.config.schema.CheckedTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;

/** Gives each table to Configuration Admin, touching only the configurations that differ. */
final class Publisher implements AutoCloseable {
    /** An empty configuration whose event, being the last in the queue, shows that all before it have been handled. */
    private static final String BARRIER_PID = "pinion.barrier";

    /**
     * The order of the kinds that name a driver; all others go between these and the transport. Tables without a
     * driver come first of all, so that a chip knows its active-low ports before it starts, and the transport comes
     * last, so that the PC sees the whole device at once.
     */
    private static final List<String> EARLY_KINDS = List.of("sim", "board");

    private record Target(String pid, Optional<String> name, String location) {}

    /** One configuration, and the share of a table that it was made from. */
    private record Offer(CheckedTable.Share source, Target target, Map<String, Object> properties) {
        boolean isLike(Offer other) {
            return target.equals(other.target) && properties.equals(other.properties);
        }
    }

    private final ConfigurationAdmin admin;
    private final Semaphore barrier = new Semaphore(0);
    private final ServiceRegistration<ConfigurationListener> listener;
    private Map<String, List<Offer>> published = Map.of();

    Publisher(BundleContext context, ConfigurationAdmin admin) {
        this.admin = admin;
        this.listener = context.registerService(
                ConfigurationListener.class,
                event -> {
                    if (event.getPid().equals(BARRIER_PID)) {
                        barrier.release();
                    }
                },
                null);
    }

    /**
     * Publishes these tables and no others, and returns once the components have them.
     *
     * @param locations for a PID that several bundles have, the one that is to be configured
     */
    void publish(List<CheckedTable> tables, Function<String, Optional<String>> locations) {
        Map<String, List<Offer>> wanted = LinkedHashMap.newLinkedHashMap(tables.size());
        Map<String, Optional<String>> found = new HashMap<>();
        Function<String, String> locationOf =
                pid -> found.computeIfAbsent(pid, locations).orElse("?");
        List<Offer> changed = new ArrayList<>();
        for (CheckedTable table :
                tables.stream().sorted(Comparator.comparingInt(Publisher::rank)).toList()) {
            List<Offer> before = published.getOrDefault(table.name(), List.of());
            List<Offer> offers = isCurrent(before, table, locationOf)
                    ? before
                    : table.shares().stream()
                            .map(share -> offer(table, share, locationOf))
                            .toList();
            wanted.put(table.name(), offers);
            if (!offers.equals(before)) {
                offers.stream().filter(offer -> !has(before, offer::isLike)).forEach(changed::add);
            }
        }
        List<Offer> gone = new ArrayList<>();
        published.forEach((name, before) -> {
            List<Offer> offers = wanted.getOrDefault(name, List.of());
            if (!offers.equals(before)) {
                before.stream()
                        .filter(old -> !has(offers, offer -> offer.target().equals(old.target())))
                        .forEach(gone::add);
            }
        });
        // Tables whose driver has no factory PID share one configuration, which stays while any of them does.
        gone.removeIf(old -> old.target().name().isEmpty()
                && changed.addAll(wanted.values().stream()
                        .flatMap(List::stream)
                        .filter(offer -> offer.target().equals(old.target()))
                        .toList()));
        try {
            for (Offer old : gone.reversed()) {
                configuration(old.target()).delete();
            }
            for (Offer offer : changed) {
                configuration(offer.target()).update(FrameworkUtil.asDictionary(offer.properties()));
            }
            published = wanted;
            if (gone.isEmpty() && changed.isEmpty()) {
                return;
            }
            awaitDelivery();
        } catch (IOException e) {
            throw new SettingsException("Configuration Admin failed: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        listener.unregister();
    }

    /** A table that has not been edited keeps its very shares. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isCurrent(List<Offer> offers, CheckedTable table, Function<String, String> locationOf) {
        boolean current = offers.size() == table.shares().size();
        for (int i = 0; current && i < offers.size(); i++) {
            Offer offer = offers.get(i);
            current = offer.source() == table.shares().get(i)
                    && offer.target()
                            .location()
                            .equals(locationOf.apply(offer.target().pid()));
        }
        return current;
    }

    private static Offer offer(CheckedTable table, CheckedTable.Share share, Function<String, String> locationOf) {
        Map<String, Object> properties = new HashMap<>(share.properties());
        properties.put(PinionPart.KEY, table.name());
        if (table.driver().isEmpty() && table.raw().isNamed()) {
            properties.put(
                    PinionKeys.KEY,
                    table.raw().entries().keySet().stream().sorted().toList());
        }
        Optional<String> name =
                Optional.of(table.name()).filter(_ -> share.schema().factory());
        String pid = share.schema().pid();
        return new Offer(share, new Target(pid, name, locationOf.apply(pid)), properties);
    }

    private static boolean has(List<Offer> offers, Predicate<Offer> wanted) {
        return offers.stream().anyMatch(wanted);
    }

    private void awaitDelivery() throws IOException {
        barrier.drainPermits();
        admin.getConfiguration(BARRIER_PID, "?").update(FrameworkUtil.asDictionary(Map.of()));
        try {
            if (!barrier.tryAcquire(2, TimeUnit.MINUTES)) {
                throw new IOException("a component has not finished starting after two minutes");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Configuration configuration(Target target) throws IOException {
        return target.name().isPresent()
                ? admin.getFactoryConfiguration(target.pid(), target.name().get(), target.location())
                : admin.getConfiguration(target.pid(), target.location());
    }

    private static int rank(CheckedTable table) {
        if (table.driver().isEmpty()) {
            return -1;
        }
        int early = EARLY_KINDS.indexOf(table.kind());
        return early >= 0 ? early : EARLY_KINDS.size() + (table.kind().equals("transport") ? 1 : 0);
    }
}
