package dev.pinion.core.outputs;

import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.driver.OutputChip;
import dev.pinion.api.driver.Wire;
import dev.pinion.api.settings.PartNames;
import dev.pinion.api.settings.Table;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Scheduler;
import dev.pinion.core.wiring.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Connects each port to its wire, with what is known of the load there, and keeps a chip's inverted wires high while no
 * port has them. Neither the loop nor a lane ever takes its lock.
 */
final class PortWires {
    /** A port's place among those that want one wire. A slip in another table must not take a coil's wire from it. */
    private enum Turn {
        FIRST,
        /** It is connected after another, and so fails. */
        LATER,
        /** The port that has had the wire is not here yet, or not known to be gone. */
        HELD_BACK
    }

    /**
     * A port's table, and what has been made of it.
     *
     * @param wire the name of its pin or channel; empty for a virtual port
     * @param note what the builder should know of the wire's past; may be empty
     */
    private record Connected(
            ConfiguredPort.Wish wish,
            PortSpec spec,
            @Nullable Drive drive,
            String wire,
            Turn turn,
            String note) {
        /** Tells whether another port's coming or going may change anything for it. */
        boolean isInDoubt() {
            return turn != Turn.FIRST || !note.isEmpty();
        }
    }

    private final Scheduler scheduler;
    private final Wiring<OutputChip, Drive> wiring;
    private final Ports ports;
    private final Loads loads;
    private final Map<String, Connected> connected = new LinkedHashMap<>();
    private final Map<String, Map<String, Connected>> byWire = new HashMap<>();
    private final Set<String> parts = new HashSet<>();
    private final Map<String, PartStatus> idle = new TreeMap<>();

    private long followedRevision = -1;

    PortWires(Scheduler scheduler, Wiring<OutputChip, Drive> wiring, Ports ports, Loads loads) {
        this.scheduler = scheduler;
        this.wiring = wiring;
        this.ports = ports;
        this.loads = loads;
    }

    synchronized void put(ConfiguredPort.Wish wish) {
        connect(wish);
        reconnect(port -> port.turn() != Turn.FIRST);
    }

    synchronized void remove(String port) {
        disconnect(port);
        settle();
        wiring.withdraw(port);
        scheduler.loop().execute(() -> ports.remove(port));
    }

    /** Hears of an output part before it starts, and returns every name that its chip has had. */
    synchronized Set<String> addPart(String part, String place) {
        parts.add(part);
        loads.setPlace(part, place);
        reconnect(port -> port.spec().outputPart().equals(part) || port.isInDoubt());
        return loads.partsAt(place);
    }

    synchronized void removePart(String part) {
        parts.remove(part);
        settle();
    }

    /** Hears of the whole cabinet after an edit, as only that shows whether a port is gone or just being restarted. */
    synchronized void follow(List<Table> tables) {
        tables.stream()
                .filter(table -> table.kind().equals("board"))
                .flatMap(table -> table.driver().stream())
                .forEach(loads::setBoard);
        Map<String, Table> byName = tables.stream().collect(Collectors.toMap(Table::name, table -> table));
        loads.setPorts(port -> Optional.ofNullable(byName.get(port))
                .filter(table -> !table.as(PortSettings.class).output().equals(PortSettings.VIRTUAL))
                .isPresent());
        boolean news = loads.revision() != followedRevision;
        followedRevision = loads.revision();
        reconnect(port -> news || port.isInDoubt());
    }

    /** Returns the wires that are being held off, and the ports that do not do just what their tables say. */
    synchronized List<PartStatus> statuses() {
        List<PartStatus> statuses = new ArrayList<>(idle.values());
        connected.forEach((name, port) -> {
            String lack = shortfall(port);
            String notes = lack.isEmpty() || port.note().isEmpty() ? lack + port.note() : lack + "; " + port.note();
            if (!notes.isEmpty()) {
                statuses.add(PartStatus.online(name, "warning: " + notes));
            }
        });
        return statuses;
    }

    private void reconnect(Predicate<Connected> affected) {
        connected.values().stream().filter(affected).toList().forEach(port -> connect(port.wish()));
        settle();
    }

    private void connect(ConfiguredPort.Wish wish) {
        PortSpec asked = wish.spec();
        String wire = asked.wire().map(end -> wireName(asked.outputPart(), end)).orElse("");
        Connected before = disconnect(asked.part());
        boolean hadIt =
                before != null && before.turn() == Turn.FIRST && before.wire().equals(wire);
        loads.follow(asked);
        Optional<Loads.Load> left = loads.leftTo(asked);
        Turn turn = Turn.FIRST;
        if (!hadIt && !wire.isEmpty()) {
            boolean taken = isOn(wire, other -> other.turn() == Turn.FIRST);
            turn = taken ? Turn.LATER : left.filter(load -> !load.removed()).isPresent() ? Turn.HELD_BACK : Turn.FIRST;
        }
        Optional<Loads.Load> kept = left.filter(load -> wish.keeps(load.limits()));
        if (kept.isEmpty() && turn == Turn.FIRST) {
            loads.describe(asked);
        }
        PortSpec spec = kept.map(load -> asked.with(load.limits().orTimeout(asked.limits())))
                .orElse(asked);
        String note = turn == Turn.HELD_BACK
                ? "it waits for " + left.orElseThrow().port() + " to give up its wire"
                : kept.map(load -> note(load, asked)).orElse("");
        boolean wired = turn != Turn.HELD_BACK;
        boolean same = before != null && before.spec().equals(spec) && (before.turn() != Turn.HELD_BACK) == wired;
        Drive drive = before != null && same ? before.drive() : connect(spec, wired);
        Connected port = new Connected(wish, spec, drive, wire, turn, note);
        connected.put(spec.part(), port);
        byWire.computeIfAbsent(wire, _ -> new HashMap<>()).put(spec.part(), port);
    }

    private @Nullable Connected disconnect(String name) {
        Connected port = connected.remove(name);
        if (port != null) {
            byWire.computeIfPresent(
                    port.wire(), (_, there) -> there.remove(name) != null && there.isEmpty() ? null : there);
        }
        return port;
    }

    private boolean isOn(String wire, Predicate<Connected> port) {
        return byWire.getOrDefault(wire, Map.of()).values().stream().anyMatch(port);
    }

    private @Nullable Drive connect(PortSpec spec, boolean wired) {
        Drive drive = spec.wire()
                .filter(_ -> wired)
                .map(wire -> wiring.request(new Drive(spec.outputPart(), wire, scheduler::nowNanos)))
                .orElse(null);
        if (drive == null) {
            wiring.withdraw(spec.part());
        } else {
            drive.configure(spec);
        }
        scheduler.loop().execute(() -> ports.put(spec, drive));
        return drive;
    }

    /** A chip starts each channel that nobody claims at 0, which would switch an inverted load on. */
    private void settle() {
        loads.store();
        Set<String> unwanted = new HashSet<>(idle.keySet());
        for (String part : loads.hasInverted() ? parts : Set.<String>of()) {
            loads.invertedOn(part).forEach((pin, port) -> {
                String name = wireName(part, new Wire(port, pin, true));
                if (!isOn(name, other -> other.drive() != null)) {
                    unwanted.remove(name);
                    wiring.request(new Drive(part, new Wire(name, pin, true), scheduler::nowNanos));
                    idle.put(
                            name,
                            PartStatus.online(name, "held high, which was off for " + port + ", until a port has it"));
                }
            });
        }
        unwanted.forEach(wiring::withdraw);
        idle.keySet().removeAll(unwanted);
    }

    private static String wireName(String part, Wire wire) {
        String pin = wire.channel().isPresent() ? String.valueOf(wire.channel().getAsInt()) : wire.pin();
        return "wire." + (Loads.isOnBoard(pin) ? "" : PartNames.local(part) + ".") + pin;
    }

    private static String note(Loads.Load load, PortSpec port) {
        String polarity =
                load.activeLow() && !port.curve().activeLow() ? "; that port was active_low, and this one is not" : "";
        return "it keeps the limits of " + load.port() + ", which had this wire" + polarity
                + "; set coil = true if that load is still there, or else coil = false or unlimited = true";
    }

    private static String shortfall(Connected port) {
        if (port.drive() == null || port.drive().dims()) {
            return "";
        }
        int hold = port.spec().limits().holdLevel();
        String lack = port.spec().outputPart() + " cannot dim it (no PWM), so ";
        if (hold > 0 && hold < Outputs.FULL) {
            return lack + "it goes off after full_power, in place of hold_level = " + hold;
        }
        return port.spec().span().highest() < Outputs.FULL ? lack + "max_level does not lessen its power" : "";
    }
}
