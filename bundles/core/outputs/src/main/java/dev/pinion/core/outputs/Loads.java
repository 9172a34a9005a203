package dev.pinion.core.outputs;

import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.driver.Wire;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What is known of the load on each wire, which taking its port away does not change. Only loads with limits or an
 * inverted wire are kept. It is not thread-safe.
 */
final class Loads {
    /**
     * The end of a wire.
     *
     * @param place the chip, by its driver and address, so that renaming its table changes nothing
     */
    record Spot(String place, String pin) {}

    /**
     * A load.
     *
     * @param port the last one to describe it
     * @param removed whether that port has since left the cabinet, or its wire
     */
    record Load(String port, boolean removed, boolean activeLow, Limits limits) {
        boolean isPlain() {
            return !activeLow && limits.equals(Limits.NONE);
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(Loads.class);
    private static final String FILE = "loads";
    private static final String BOARD = "board";
    private static final Pattern BOARD_PIN = Pattern.compile("GPIO[\\w:]+|PT[A-E]\\d+");
    private static final Pattern CHANNEL = Pattern.compile("\\d{1,6}");

    private final Notebook notebook;
    private final Map<String, String> places = new TreeMap<>();
    private final Map<Spot, Load> loads = new LinkedHashMap<>();

    /** Counts the changes to what is known. */
    private long revision;

    private long storedRevision = -1;

    Loads(Notebook notebook) {
        this.notebook = notebook;
        for (String line : notebook.read(FILE)) {
            try {
                read(line.split("\t", -1));
            } catch (IllegalArgumentException _) {
                LOG.warn("A damaged line of state/{} is passed over: {}", FILE, line);
            }
        }
    }

    /** Hears where an output part is. */
    void setPlace(String part, String place) {
        revision += place.equals(places.put(part, place)) ? 0 : 1;
    }

    /** Returns a number that changes when anything here does. */
    long revision() {
        return revision;
    }

    Set<String> partsAt(String place) {
        return places.keySet().stream()
                .filter(part -> place.equals(places.get(part)))
                .collect(Collectors.toUnmodifiableSet());
    }

    static boolean isOnBoard(String pin) {
        return BOARD_PIN.matcher(pin).matches();
    }

    /** Hears which board runs the cabinet. What was wired to another, such as the simulated one, is not there. */
    void setBoard(String driver) {
        String before = places.get(BOARD);
        setPlace(BOARD, driver);
        if (before != null && !before.equals(driver)) {
            loads.clear();
        }
    }

    /** Hears which ports drive a wire. */
    void setPorts(Predicate<String> isWired) {
        loads.replaceAll(
                (_, load) -> load.removed() || isWired.test(load.port()) ? load : removed(load, load.limits()));
    }

    /** Returns the load that another port, or an earlier one of this name, has left on a port's wire. */
    Optional<Load> leftTo(PortSpec port) {
        return spotOf(port)
                .map(loads::get)
                .filter(load -> load.removed() || !load.port().equals(port.part()));
    }

    /** Hears where a port is. Its load has moved with it, but something may still be on the wire that it had. */
    void follow(PortSpec port) {
        spotOf(port)
                .ifPresent(here -> loads.replaceAll(
                        (spot, load) -> !load.removed() && load.port().equals(port.part()) && !spot.equals(here)
                                ? removed(load, Limits.NONE)
                                : load));
    }

    /** Takes a port's word for what is on its wire. */
    void describe(PortSpec port) {
        Load load = new Load(port.part(), false, port.curve().activeLow(), port.limits());
        spotOf(port).ifPresent(spot -> {
            boolean same = load.isPlain() ? loads.remove(spot) == null : load.equals(loads.put(spot, load));
            revision += same ? 0 : 1;
        });
    }

    boolean hasInverted() {
        return loads.values().stream().anyMatch(Load::activeLow);
    }

    /** Returns the last port of each channel of a part that is off when high. */
    Map<String, String> invertedOn(String part) {
        Map<String, String> ports = new TreeMap<>();
        loads.forEach((spot, load) -> {
            if (load.activeLow() && spot.place().equals(places.get(part))) {
                ports.put(spot.pin(), load.port());
            }
        });
        return ports;
    }

    /** Forgets what is not worth knowing, and has the rest written down. */
    void store() {
        if (storedRevision == revision) {
            return;
        }
        storedRevision = revision;
        loads.values().removeIf(Load::isPlain);
        List<String> lines = new ArrayList<>();
        loads.forEach((spot, load) -> {
            Limits limits = load.limits();
            lines.add(Stream.of(
                            spot.place(),
                            spot.pin(),
                            load.port(),
                            load.removed(),
                            load.activeLow(),
                            limits.coil(),
                            limits.limitNanos(),
                            limits.fullPowerNanos(),
                            limits.holdLevel(),
                            limits.maxOnNanos(),
                            limits.coolingNanos(),
                            limits.pcTimeoutNanos())
                    .map(String::valueOf)
                    .collect(Collectors.joining("\t")));
        });
        if (!lines.isEmpty()) {
            places.forEach((part, place) -> lines.add(part + "\t" + place));
        }
        notebook.write(FILE, lines.stream().sorted().toList());
    }

    private Load removed(Load load, Limits limits) {
        revision++;
        return new Load(load.port(), true, load.activeLow(), limits);
    }

    private Optional<Spot> spotOf(PortSpec port) {
        String pin = port.wire().map(Wire::pin).orElse("");
        if (CHANNEL.matcher(pin).matches()) {
            return Optional.ofNullable(places.get(port.outputPart()))
                    .map(place -> new Spot(place, String.valueOf(Integer.parseInt(pin))));
        }
        return Optional.of(new Spot(BOARD, pin)).filter(_ -> isOnBoard(pin));
    }

    private void read(String[] words) {
        switch (words.length) {
            case 2 -> places.put(words[0], words[1]);
            case 12 -> {
                long[] numbers = Stream.of(words)
                        .skip(6)
                        .mapToLong(Long::parseUnsignedLong)
                        .toArray();
                Limits limits = new Limits(
                        Boolean.parseBoolean(words[5]),
                        numbers[0],
                        numbers[1],
                        Math.clamp(numbers[2], 0, Outputs.FULL),
                        numbers[3],
                        numbers[4],
                        numbers[5]);
                loads.put(
                        new Spot(words[0], words[1]),
                        new Load(words[2], Boolean.parseBoolean(words[3]), Boolean.parseBoolean(words[4]), limits));
            }
            default -> throw new IllegalArgumentException();
        }
    }
}
