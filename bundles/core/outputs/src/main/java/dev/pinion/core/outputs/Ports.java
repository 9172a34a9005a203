package dev.pinion.core.outputs;

import dev.pinion.api.advice.Advice;
import dev.pinion.api.cabinet.NightMode;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.cabinet.Tap;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Scheduler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Passes what the PC and the rules ask for to the ports. It belongs to the loop. */
final class Ports implements Outputs {
    private final Scheduler scheduler;
    private final Function<Drive, PartStatus> statusOf;
    private final PortTable table = new PortTable();
    private final NightMode night = new NightSwitch(table);
    private final FlashClock flash;
    private final Tap tap;
    private final Map<String, Demands> demands = new HashMap<>();
    private final Wires wires;
    private final Silence silence;
    private long cuts;

    Ports(Scheduler scheduler, Function<Drive, PartStatus> statusOf, Tap tap, Wires wires) {
        this.tap = tap;
        this.scheduler = scheduler;
        this.statusOf = statusOf;
        this.wires = wires;
        this.silence = new Silence(scheduler, table::updateAll);
        this.flash = new FlashClock(scheduler, table);
    }

    NightMode night() {
        return night;
    }

    void put(PortSpec spec, @Nullable Drive drive) {
        if (spec.limits().pcTimeoutNanos() > 0) {
            silence.watch();
        }
        Port before = table.find(spec.part());
        boolean coil = spec.limits().canBurn()
                || (before != null && before.spec().limits().canBurn());
        table.put(spec, drive, () -> new Port(spec, scheduler, night, demandsOn(spec.part()), tap, wires, silence));
        if (coil) {
            wires.noteCoils();
        }
    }

    void remove(String part) {
        table.remove(part);
    }

    @Override
    public int count() {
        return table.count();
    }

    @Override
    public void setLevel(int number, int level) {
        Port port = table.find(number);
        if (port != null) {
            port.setLevel(Math.clamp(level, 0, FULL));
        }
    }

    @Override
    public void setSwitch(int number, boolean on) {
        Port port = table.find(number);
        if (port != null) {
            port.setSwitch(on, flash.speedOf(number));
            flash.follow(port);
        }
    }

    @Override
    public void setProfile(int number, int profile) {
        Port port = table.find(number);
        if (port != null) {
            port.setProfile(profile, flash.speedOf(number));
            flash.follow(port);
        }
    }

    @Override
    public void setFlashSpeed(int bank, int speed) {
        flash.setSpeed(bank, speed);
    }

    @Override
    public void allOff() {
        flash.resetSpeeds();
        table.forEach(port -> port.reset(false));
    }

    @Override
    public void cutAll() {
        cuts++;
        demands.values().forEach(Demands::cut);
        flash.resetSpeeds();
        table.forEach(port -> port.reset(true));
    }

    @Override
    public void heardFromPc() {
        silence.end();
    }

    @Override
    public int requested(int number) {
        Port port = table.find(number);
        return port == null ? 0 : port.requested();
    }

    @Override
    public int requested(String name) {
        Port port = table.find(name);
        return port == null ? 0 : port.requested();
    }

    @Override
    public int profile(int number) {
        Port port = table.find(number);
        return port == null ? Profiles.BRIGHTEST : port.profile();
    }

    @Override
    public boolean isSwitchedOn(int number) {
        Port port = table.find(number);
        return port != null && port.isSwitchedOn();
    }

    @Override
    public int flashSpeed(int number) {
        return table.find(number) == null ? Profiles.DEFAULT_SPEED : flash.speedOf(number);
    }

    @Override
    public int level(String name) {
        Port port = table.find(name);
        return port == null ? 0 : port.level();
    }

    @Override
    public boolean dims(String name) {
        Port port = table.find(name);
        return port == null || port.dims();
    }

    @Override
    public Demand demand(String name, boolean replaces) {
        return demandsOn(name).add(replaces);
    }

    @Override
    public long cuts() {
        return cuts;
    }

    @Override
    public void override(int number, int level) {
        Port port = table.find(number);
        if (port != null) {
            port.show(Math.min(level, FULL));
        }
    }

    @Override
    public List<Snapshot> list() {
        List<Snapshot> list = new ArrayList<>(table.count());
        table.forEach(port -> list.add(port.snapshot(statusOf)));
        return Collections.unmodifiableList(list);
    }

    List<Advice> advice() {
        return table.stream().flatMap(port -> port.advice().stream()).toList();
    }

    private Demands demandsOn(String name) {
        return demands.computeIfAbsent(name, _ -> new Demands());
    }
}
