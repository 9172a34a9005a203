package dev.pinion.tool.setup.rehearsal;

import dev.pinion.api.board.Board;
import dev.pinion.api.board.HardwareException;
import dev.pinion.api.cabinet.Outputs;
import dev.pinion.api.driver.InputChip;
import dev.pinion.api.driver.InputDriver;
import dev.pinion.api.driver.NudgeSensor;
import dev.pinion.api.driver.OutputChip;
import dev.pinion.api.driver.OutputDriver;
import dev.pinion.api.driver.PlungerSensor;
import dev.pinion.api.settings.Table;
import dev.pinion.api.strip.StripDriver;
import java.util.Optional;

/** What comes of starting one table's driver on a board. Whatever it has claimed stays claimed. */
final class Trial {
    /** What this needs of a table {@code [strip.NAME]}. */
    @interface Length {
        int leds() default 1;
    }

    private static final int LEAST_RANGE_G = 2;

    private final Table table;
    private Optional<OutputChip> outputs = Optional.empty();
    private Optional<InputChip> inputs = Optional.empty();
    private Optional<String> fault = Optional.empty();
    private boolean made;
    private boolean complete;

    /** Creates one that has not been run, as for a driver that is not installed. */
    Trial(Table table) {
        this.table = table;
    }

    /** Starts a driver until its chip gives an answer that it takes, or there is none left. */
    static Trial of(Table table, DriverMaker maker, Board board, Answers answers) {
        answers.begin();
        while (true) {
            Trial trial = new Trial(table);
            DryRun run = new DryRun(board, table.name());
            try {
                Object driver = maker.make(table, answers::noteAsked);
                trial.made = true;
                trial.complete = trial.start(driver, run);
                return trial;
            } catch (HardwareException e) {
                String complaint = String.valueOf(e.getMessage());
                trial.fault = Optional.of(complaint)
                        .filter(_ -> !answers.wereAsked() || run.refusal().isPresent());
                if (trial.fault.isPresent() || trial.hasPins() || !answers.next(complaint)) {
                    return trial;
                }
                run.release();
            } catch (ReflectiveOperationException
                    | RuntimeException
                    | LinkageError
                    | AssertionError
                    | StackOverflowError _) {
                // That may be the stand-ins' doing, and so says nothing about the settings.
                return trial;
            }
        }
    }

    Optional<OutputChip> outputs() {
        return outputs;
    }

    Optional<InputChip> inputs() {
        return inputs;
    }

    boolean hasPins() {
        return outputs.isPresent() || inputs.isPresent();
    }

    /** Returns why the part would fail, whatever is wired to the board. */
    Optional<String> fault() {
        return fault;
    }

    /** Tells whether the driver was there to be started. */
    boolean isMade() {
        return made;
    }

    /** Tells whether it came online, and so has claimed all that it needs. */
    boolean isComplete() {
        return complete;
    }

    private boolean start(Object driver, DryRun run) {
        switch (driver) {
            case OutputDriver output
            when table.kind().equals("output") -> output.start(run, chip -> outputs = Optional.of(chip));
            case InputDriver input
            when table.kind().equals("input") -> input.start(run, chip -> inputs = Optional.of(chip));
            case PlungerSensor plunger when table.kind().equals("plunger") -> plunger.start(run, _ -> {});
            case NudgeSensor nudge -> nudge.start(run, LEAST_RANGE_G, (_, _, _) -> {});
            case StripDriver strip ->
                strip.start(
                        run,
                        new StripDriver.Strip(
                                table.name(), table.as(Length.class).leds(), Outputs.FULL),
                        _ -> {});
            default -> {
                return false;
            }
        }
        return run.runUntil(() -> hasPins() || !table.kind().matches("input|output"));
    }
}
