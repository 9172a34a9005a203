package dev.pinion.console.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonIOException;
import dev.pinion.api.advice.Advice;
import dev.pinion.api.advice.Advisers;
import dev.pinion.api.cabinet.PcLink;
import dev.pinion.api.settings.Settings;
import dev.pinion.api.settings.Warnings;
import dev.pinion.api.sim.SimulatedCabinet;
import dev.pinion.api.status.Inventory;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.status.Timing;
import dev.pinion.core.launch.RecentLog;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** What can be read of the running controller. */
@Component
public final class StatusRoutes implements Route.Source {
    private static final int MOST_STREAMS = 8;
    private static final Duration FRAME = Duration.ofMillis(50);
    private static final int FRAMES_PER_STATUS = 10;

    /** How the controller is as a whole. */
    record Status(
            String version,
            PcLink.State link,
            boolean night,
            boolean saved,

            boolean simulated,
            List<PartStatus> parts,
            List<String> warnings,
            List<Timing.Summary> latency,
            List<String> unsaved,
            List<Advice> advice) {}

    private record Log(List<String> lines) {}

    private final BundleContext context;
    private final Inventory inventory;
    private final Settings settings;
    private final Live live;
    private final Warnings warnings;
    private final List<Timing> timings = new CopyOnWriteArrayList<>();
    private final Semaphore streams = new Semaphore(MOST_STREAMS);
    private final AtomicReference<@Nullable Advisers> advisers = new AtomicReference<>();
    private volatile boolean stopped;

    @Activate
    public StatusRoutes(
            BundleContext context,
            @Reference Inventory inventory,
            @Reference Settings settings,
            @Reference Live live,
            @Reference Warnings warnings) {
        this.warnings = warnings;
        this.context = context;
        this.inventory = inventory;
        this.settings = settings;
        this.live = live;
    }

    @Deactivate
    void stop() {
        stopped = true;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addTiming(Timing timing) {
        timings.add(timing);
    }

    void removeTiming(Timing timing) {
        timings.remove(timing);
    }

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void setAdvisers(Advisers added) {
        advisers.set(added);
    }

    void unsetAdvisers(Advisers removed) {
        advisers.compareAndSet(removed, null);
    }

    @Override
    public List<Route> routes() {
        return List.of(
                new Route("GET", "/api/status", _ -> status(live.now())),
                new Route("GET", "/api/state", _ -> live.now()),
                new Route("GET", "/api/log", _ -> new Log(RecentLog.read(context))),
                new Route("GET", "/api/events", _ -> new Route.Download("text/event-stream", "", this::stream)),
                new Route("GET", "/metrics", _ -> metrics(live.now())));
    }

    private Status status(Live.State state) {
        return new Status(
                context.getBundle().getVersion().toString(),
                state.link(),
                state.night(),
                settings.isSaved(),
                context.getServiceReference(SimulatedCabinet.class) != null,
                inventory.parts(),
                warnings.list(),
                timings.stream()
                        .map(Timing::summary)
                        .sorted(Comparator.comparing(Timing.Summary::name))
                        .toList(),
                settings.unsaved(),
                Optional.ofNullable(advisers.get()).map(Advisers::list).orElse(List.of()));
    }

    private Route.Download metrics(Live.State state) {
        byte[] text = Metrics.of(status(state), state).getBytes(UTF_8);
        return new Route.Download("text/plain; version=0.0.4; charset=utf-8", "", out -> out.write(text));
    }

    /** A browser that does not read holds up this thread alone, until the connection times out. */
    private void stream(OutputStream out) throws IOException, InterruptedException {
        if (!streams.tryAcquire()) {
            throw new Refusal(429, "there are already " + MOST_STREAMS + " event streams");
        }
        try {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            for (int frame = 0; !stopped; frame = (frame + 1) % FRAMES_PER_STATUS) {
                Live.State state = live.recent();
                if (frame == 0) {
                    write(text, "status", status(state));
                }
                write(text, "state", state);
                text.flush();
                Thread.sleep(FRAME);
            }
        } finally {
            streams.release();
        }
    }

    private static void write(Writer out, String name, Object data) throws IOException {
        out.write("event: " + name + "\ndata: ");
        try {
            Json.GSON.toJson(data, out);
        } catch (JsonIOException e) {
            throw new IOException("the browser has gone", e);
        }
        out.write("\n\n");
    }
}
