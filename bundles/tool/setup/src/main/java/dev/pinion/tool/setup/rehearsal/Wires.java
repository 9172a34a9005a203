package dev.pinion.tool.setup.rehearsal;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.driver.Wire;
import dev.pinion.api.settings.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Wires buttons and ports to the parts that have been started. */
final class Wires {
    /** What this needs of a table {@code [button.NAME]} or {@code [port.NAME]}. */
    @interface Wired {
        String input() default "";

        String output() default "";

        String pin() default "";

        boolean activeLow();

        long fullPowerMicros() default 0;

        int holdLevel() default 0;
    }

    private final Map<String, Trial> parts;
    private final Findings findings;
    private final Map<List<String>, String> owners = new HashMap<>();

    Wires(Map<String, Trial> parts, Findings findings) {
        this.parts = parts;
        this.findings = findings;
    }

    void connect(Table table) {
        Wired wired = table.as(Wired.class);
        String part = table.kind().equals("port") ? "output." + wired.output() : "input." + wired.input();
        Trial trial = parts.get(part);
        if (trial == null || wired.pin().isEmpty()) {
            return;
        }
        Wire wire = new Wire(table.name(), wired.pin(), wired.activeLow());
        try {
            trial.inputs().ifPresent(chip -> chip.watch(wire, (_, _) -> {}));
            trial.outputs()
                    .ifPresent(chip -> checkHold(table, wired, chip.open(wire).steps()));
        } catch (HardwareException e) {
            findings.fail(table, "pin", String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError _) {
            takeByName(table, part, wire);
        }
        if (!trial.hasPins()) {
            takeByName(table, part, wire);
        }
    }

    /** Which pins such a part has is not known, but none can serve twice. */
    private void takeByName(Table table, String part, Wire wire) {
        String pin = wire.channel().isPresent() ? String.valueOf(wire.channel().getAsInt()) : wire.pin();
        String owner = owners.putIfAbsent(List.of(part, pin), table.name());
        if (owner != null) {
            findings.fail(table, "pin", "pin %s is wanted by both %s and %s".formatted(pin, owner, table.name()));
        }
    }

    private void checkHold(Table table, Wired port, int steps) {
        if (steps == 1 && port.fullPowerMicros() > 0 && port.holdLevel() > 0 && port.holdLevel() < Outputs.FULL) {
            findings.add(
                    table,
                    "hold_level",
                    "output." + port.output() + " cannot dim, so the port goes off after full_power;" + " to hold at "
                            + port.holdLevel() + ", wire it to an output with PWM");
        }
    }
}
