package dev.pinion.console.replay;

import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.driver.Wire;
import dev.pinion.api.sim.SimulatedCabinet;
import dev.pinion.api.sim.SimulatedHost;
import dev.pinion.api.time.Registration;
import dev.pinion.lib.pinscape.Kl25zPins;
import dev.pinion.lib.pinscape.Variable;
import dev.pinion.testkit.VirtualScheduler;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Plays one scenario, and writes its transcript. It touches and measures only the simulated cabinet and PC. */
final class Player {
    private final VirtualScheduler clock;
    private final SimulatedCabinet cabinet;
    private final SimulatedHost host;
    private final Outputs outputs;
    private final Scenario scenario;
    private final StringBuilder transcript = new StringBuilder();
    private final HostView view = new HostView(reply -> write("reply", reply));

    Player(VirtualScheduler clock, SimulatedCabinet cabinet, SimulatedHost host, Outputs outputs, Scenario scenario) {
        this.clock = clock;
        this.cabinet = cabinet;
        this.host = host;
        this.outputs = outputs;
        this.scenario = scenario;
    }

    String play() {
        cabinet.setPlunger(0);
        try (Registration _ = host.onReport(view)) {
            for (Scenario.Step step : scenario.steps()) {
                clock.advanceTo(step.nanos());
                happen(step.event());
            }
            clock.advance(0);
        }
        return transcript.toString();
    }

    private void happen(Scenario.Event event) {
        switch (event) {
            case Scenario.HostMessage message -> host.send(0, message.bytes().array());
            case Scenario.Contact contact ->
                pinOf(new Variable(Variable.BUTTON, contact.slot()), 0)
                        .ifPresent(pin -> cabinet.setPin(pin, !contact.closed()));
            case Scenario.PlungerAt plunger -> cabinet.setPlunger(plunger.position());
            case Scenario.Acceleration a -> cabinet.setAcceleration(a.x(), a.y(), a.z());
            case Scenario.Cable cable -> host.setPlugged(cable.plugged());
            case Scenario.Probe probe ->
                probe.subjects().forEach(subject -> write(subject.name().toLowerCase(Locale.ROOT), look(subject)));
        }
    }

    private String look(Scenario.Subject subject) {
        return switch (subject) {
            case PORTS -> outputs.list().stream().map(this::duty).collect(Collectors.joining(" "));
            case JOYSTICK -> view.joystick();
            case KEYS -> view.keys();
            case RELAY ->
                pinOf(Variable.TV_ON, 2).filter(pin -> cabinet.duty(pin) > 0).isPresent() ? "1" : "0";
        };
    }

    private String duty(Outputs.Snapshot port) {
        return port.wire()
                .map(Wire::pin)
                .map(pin ->
                        pin.matches("\\d+") ? cabinet.duty(port.output(), Integer.parseInt(pin)) : cabinet.duty(pin))
                .map(String::valueOf)
                .orElse("-");
    }

    private Optional<String> pinOf(Variable variable, int offset) {
        return Kl25zPins.name(scenario.variables().get(variable).u8(offset));
    }

    private void write(String kind, String fields) {
        String millis =
                BigDecimal.valueOf(clock.nowNanos(), 6).stripTrailingZeros().toPlainString();
        transcript.append((millis + " " + kind + " " + fields).strip()).append('\n');
    }
}
