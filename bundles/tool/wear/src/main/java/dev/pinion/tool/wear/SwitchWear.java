package dev.pinion.tool.wear;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.api.advice.Advice;
import dev.pinion.api.advice.Adviser;
import dev.pinion.api.cabinet.Tap;
import dev.pinion.api.settings.Settings;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.time.Task;
import dev.pinion.core.files.SafeFiles;
import dev.pinion.core.home.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Advises on switches whose bounce has grown. That takes months, so the best of each is kept in {@code state/}. */
@Component
public final class SwitchWear implements Tap, Adviser {
    private static final Logger LOG = LoggerFactory.getLogger(SwitchWear.class);
    private static final String FILE = "bounce";
    private static final Pattern LINE = Pattern.compile("(.+)\t(\\d{1,12})");

    private final Home home;
    private final Settings settings;
    private final Lane files;
    private final Task storer;
    private final Map<String, Long> earlier = new HashMap<>();
    private final Map<String, Bounce> switches = new ConcurrentHashMap<>();

    @Activate
    public SwitchWear(BundleContext context, @Reference Scheduler scheduler, @Reference Settings settings) {
        this.home = new Home(Path.of(context.getProperty(Home.PROPERTY)));
        this.settings = settings;
        this.files = scheduler.lane("notebook");
        this.storer = files.task(this::store);
        try {
            Files.readAllLines(home.findInRuntime(FILE)).stream()
                    .map(LINE::matcher)
                    .filter(Matcher::matches)
                    .forEach(line -> earlier.put(line.group(1), Long.valueOf(line.group(2))));
        } catch (IOException e) {
            LOG.debug("No bounce is known from earlier", e);
        }
    }

    @Deactivate
    void stop() {
        files.close();
    }

    @Override
    public void contact(String button, boolean closed, long nanos) {
        Bounce bounce = switches.get(button);
        if (bounce == null) {
            bounce = new Bounce(earlier.getOrDefault(button, Bounce.UNKNOWN));
            switches.put(button, bounce);
        }
        if (bounce.edge(closed, nanos)) {
            storer.wake();
        }
    }

    @Override
    public List<Advice> advice() {
        return switches.entrySet().stream()
                .flatMap(entry -> entry.getValue().advice().map(text -> new Advice(entry.getKey(), text)).stream())
                .filter(advice -> settings.table(advice.part()).isPresent())
                .toList();
    }

    private void store() {
        Map<String, Long> best = new TreeMap<>(earlier);
        switches.forEach((button, bounce) -> best.put(button, bounce.bestNanos()));
        best.values().removeIf(nanos -> nanos == Bounce.UNKNOWN);
        String text = best.entrySet().stream()
                .filter(entry -> settings.table(entry.getKey()).isPresent())
                .map(entry -> entry.getKey() + "\t" + entry.getValue() + "\n")
                .collect(Collectors.joining());
        try {
            SafeFiles.replace(home.runtime().resolve(FILE), text.getBytes(UTF_8));
        } catch (IOException e) {
            LOG.debug("The switches' bounce was not kept", e);
        }
    }
}
