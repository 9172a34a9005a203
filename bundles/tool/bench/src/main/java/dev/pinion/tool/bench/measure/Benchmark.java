package dev.pinion.tool.bench.measure;

import dev.pinion.api.command.UsageException;
import dev.pinion.console.client.CabinetState;
import dev.pinion.tool.bench.TimedBus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Makes each measurement in turn. docs/figures.md gives the method. */
final class Benchmark {
    /** The measurements that share a controller. */
    enum Run {
        BOOT,
        PLAY,
        BUSY,
        BUS,
        EDIT,
        TENFOLD;

        /** Returns the runs with some names, or all if there are none. */
        static Set<Run> named(List<String> names) {
            Set<Run> runs = names.isEmpty() ? EnumSet.allOf(Run.class) : EnumSet.noneOf(Run.class);
            for (String name : names) {
                runs.add(Stream.of(values())
                        .filter(run -> run.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new UsageException(
                                "--only takes boot, play, busy, bus, edit and tenfold, not " + name)));
            }
            return runs;
        }
    }

    private static final int STARTS = 5;
    private static final int DROP_INS = 3;
    private static final int LARGE = 10;

    private final Figures figures = new Figures();
    private final Starter starter;
    private final Path scratch;
    private final double seconds;
    private final Optional<Relay> relay;
    private double cpuShare;
    private int homes;

    Benchmark(Starter starter, Path scratch, double seconds, Optional<Relay> relay) {
        this.starter = starter;
        this.scratch = scratch;
        this.seconds = seconds;
        this.relay = relay;
    }

    Figures run(Set<Run> runs) throws IOException, InterruptedException {
        figures.put("button_filters", 0);
        for (Run run : runs) {
            switch (run) {
                case BOOT -> boot();
                case PLAY -> play();
                case BUSY -> busy();
                case BUS -> bus();
                case EDIT -> edit();
                case TENFOLD -> tenfold();
            }
        }
        return figures;
    }

    private void boot() throws IOException, InterruptedException {
        Starter floor = starter.forBareFelix();
        double[] ours = new double[STARTS];
        double[] ready = new double[STARTS];
        double[] bare = new double[STARTS];
        double[] firstPress = new double[STARTS];
        // As in a cabinet, the home has been started before.
        Path home = newHome();
        new Controller(starter, home, MeasuredSettings.USUAL, false).close();
        for (int i = 0; i < STARTS; i++) {
            bare[i] = floor.timeBareFelix();
            try (Controller controller = new Controller(starter, home, MeasuredSettings.USUAL, false)) {
                ours[i] = controller.bootMillis;
                ready[i] = controller.readyMillis;
                firstPress[i] = controller.subject.press() / 1e3;
                figures.put("real_time", controller.log().contains("priority is in use") ? 1 : 0);
                figures.put("locked_memory", controller.log().contains("memory is in use") ? 1 : 0);
            }
        }
        figures.put("boot_ms", median(ours));
        figures.put("ready_ms", median(ready));
        figures.put("bare_felix_ms", median(bare));
        figures.put("boot_ratio", median(ours) / median(bare));
        figures.put("first_press_us", median(firstPress));
    }

    private void play() throws IOException, InterruptedException {
        try (Controller controller = start(MeasuredSettings.USUAL, false)) {
            Load load = new Load(1);
            double atStart = controller.gauge("bench:allocated");
            load.play(subjects(controller), 1);
            double allocated = controller.gauge("bench:allocated");
            figures.put("first_second_bytes", allocated - atStart);
            load.play(subjects(controller), seconds);
            figures.put("rss_mb", controller.meter.residentMegabytes());
            cpuShare = cpuShareOf(load, controller, seconds);
            figures.put("steady_bytes_per_second", (controller.gauge("bench:allocated") - allocated) / (2 * seconds));
            figures.put("cpu_percent", 100 * cpuShare);
            figures.put("input_wake_up_p50_us", controller.subject.wakeUps.getValueAtPercentile(50) / 1e3);
            putDelays("", controller);
            idle(controller);
            small(controller);
        }
    }

    private void idle(Controller controller) throws IOException, InterruptedException {
        long millis = (long) (seconds * 250);
        controller.subject.send(new byte[] {65, 5, 0, 0, 0, 0, 0, 0});
        Thread.sleep(millis / 2);
        long cpu = controller.meter.cpuNanos();
        long wakeUps = controller.meter.wakeUps();
        long writes = controller.subject.reports.frames();
        Thread.sleep(millis);
        double share = (controller.meter.cpuNanos() - cpu) / (millis * 1e6);
        double wakeRate = (controller.meter.wakeUps() - wakeUps) * 1e3 / millis;
        double writeRate = (controller.subject.reports.frames() - writes) * 1e3 / millis;
        figures.put("idle_cpu_percent", 100 * share);
        figures.put("idle_wake_ups_per_second", wakeRate);
        if (relay.isPresent()) {
            figures.put("idle_cpu_ratio", share / relay.get().idleShare(wakeRate, writeRate, millis));
        }
    }

    private void small(Controller controller) throws IOException, InterruptedException {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        Stream.generate(new Traffic(MeasuredSettings.PORTS)::next).limit(4096).forEach(messages::writeBytes);
        figures.put(
                "message_ns",
                controller.gauge(
                        "bench:apply '" + Files.write(scratch.resolve("traffic"), messages.toByteArray()) + "'"));
        double[] dropIns = new double[DROP_INS];
        for (int i = 0; i < DROP_INS; i++) {
            dropIns[i] = controller.swap();
        }
        figures.put("drop_in_ms", median(dropIns));
    }

    private void busy() throws IOException, InterruptedException {
        try (Controller controller = start(MeasuredSettings.USUAL, true)) {
            Load load = new Load(1);
            controller.openConsole();
            load.play(subjects(controller), seconds / 2);
            double paused = controller.gauge("bench:collected");
            AtomicBoolean playing = new AtomicBoolean(true);
            FutureTask<Integer> swaps = new FutureTask<>(() -> {
                int count = 0;
                do {
                    controller.swap();
                    controller.edit(1);
                    count++;
                } while (playing.get());
                return count;
            });
            Thread.ofPlatform().daemon().start(swaps);
            // A thousand probes for each second of the main run, which take four times as long.
            load.play(subjects(controller), 4 * seconds);
            playing.set(false);
            figures.put("busy_swaps", swaps.get());
            figures.put("busy_probes", 1000 * seconds);
            figures.put("busy_collector_ms", controller.gauge("bench:collected") - paused);
            figures.put("busy_rss_mb", controller.meter.residentMegabytes());
            putDelays("busy_", controller);
        } catch (ExecutionException e) {
            throw new IOException(String.valueOf(e.getCause()), e);
        }
    }

    private void bus() throws IOException, InterruptedException {
        try (Controller controller = start(MeasuredSettings.ON_A_BUS, false)) {
            Load load = new Load(1);
            load.play(List.of(controller.subject), seconds / 2);
            load.play(List.of(controller.subject), seconds);
            controller.await("plunger", CabinetState.State.ONLINE);
            controller.await("nudge", CabinetState.State.ONLINE);
            figures.putPercentiles("bus_output", controller.subject.outputs);
            // One channel's four bytes, and one sample's six.
            double floorNanos = TimedBus.nanos(1 + 4, 0) + TimedBus.nanos(1, 6);
            figures.put("bus_floor_us", floorNanos / 1e3);
            figures.put("bus_output_p99_ratio", controller.subject.outputs.getValueAtPercentile(99) / floorNanos);
        }
    }

    private void edit() throws IOException, InterruptedException {
        double usual = editMillis(MeasuredSettings.USUAL);
        double large = editMillis(new MeasuredSettings(LARGE, false));
        figures.put("edit_cpu_ms", usual);
        figures.put("tenfold_edit_cpu_ms", large);
        figures.put("tenfold_edit_ratio", large / usual);
    }

    /** Returns the processor time of all threads for one edit, less what the cabinet takes by itself meanwhile. */
    private double editMillis(MeasuredSettings settings) throws IOException, InterruptedException {
        int edits = (int) (2 * seconds);
        try (Controller controller = start(settings, false)) {
            controller.edit(edits);
            Thread.sleep(1000);
            long started = System.nanoTime();
            long before = controller.meter.cpuNanos();
            controller.edit(edits);
            Thread.sleep(500);
            long after = controller.meter.cpuNanos();
            TimeUnit.NANOSECONDS.sleep(System.nanoTime() - started);
            long idle = controller.meter.cpuNanos() - after;
            return (after - before - idle) / 1e6 / edits;
        }
    }

    private void tenfold() throws IOException, InterruptedException {
        try (Controller controller = start(new MeasuredSettings(LARGE, false), false)) {
            Load load = new Load(LARGE);
            load.play(subjects(controller), seconds / 2);
            figures.put("tenfold_cpu_ratio", cpuShareOf(load, controller, seconds / 2) / cpuShare);
            figures.putDelays("tenfold_", controller.subject);
        }
    }

    private Controller start(MeasuredSettings settings, boolean web) throws IOException, InterruptedException {
        return new Controller(starter, newHome(), settings, web);
    }

    private Path newHome() {
        return scratch.resolve("home" + homes++);
    }

    private void putDelays(String prefix, Controller controller) {
        figures.putDelays(prefix, controller.subject);
        relay.ifPresent(floor -> {
            figures.putDelays(prefix + "relay_", floor.subject);
            figures.putRatios(prefix + "input", controller.subject.inputs, floor.subject.inputs);
            figures.putRatios(prefix + "output", controller.subject.outputs, floor.subject.outputs);
        });
    }

    /** Plays, and returns the share of a processor that the controller took. */
    private double cpuShareOf(Load load, Controller controller, double time) throws IOException, InterruptedException {
        long before = controller.meter.cpuNanos();
        load.play(subjects(controller), time);
        return (controller.meter.cpuNanos() - before) / (time * 1e9);
    }

    private List<Subject> subjects(Controller controller) {
        return Stream.concat(Stream.of(controller.subject), relay.map(floor -> floor.subject).stream())
                .toList();
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
