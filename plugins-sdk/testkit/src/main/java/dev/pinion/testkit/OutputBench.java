package dev.pinion.testkit;

import dev.pinion.api.driver.OutputChip;
import dev.pinion.api.driver.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stands in for the core above an output driver: opens some pins when the chip is ready, and sets them. */
public final class OutputBench implements Consumer<OutputChip> {
    private final List<Wire> wires;
    private final Map<String, OutputChip.Channel> channels = new HashMap<>();
    private @Nullable OutputChip chip;

    /** Creates a bench with two ports: an active-high one and an active-low one. */
    public OutputBench(String activeHighPin, String activeLowPin) {
        wires = List.of(new Wire("port.high", activeHighPin, false), new Wire("port.low", activeLowPin, true));
    }

    @Override
    public void accept(OutputChip ready) {
        chip = ready;
        wires.forEach(wire -> channels.put(wire.pin(), ready.open(wire)));
        ready.flush();
    }

    /** Sets one of the pins and sends the change. */
    public void set(String pin, int value) {
        Objects.requireNonNull(channels.get(pin), "the driver has not opened that pin")
                .set(value);
        Objects.requireNonNull(chip).flush();
    }
}
