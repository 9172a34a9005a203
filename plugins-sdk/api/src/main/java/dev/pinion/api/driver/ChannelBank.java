package dev.pinion.api.driver;

import java.nio.channels.Channel;
import org.osgi.annotation.versioning.ConsumerType;

/** The bookkeeping of a chip with channels numbered from 0: who has which, and what has changed. */
public final class ChannelBank implements OutputChip {
    /** Sends values to the chip. */
    @ConsumerType
    @FunctionalInterface
    public interface Writer {
        /**
         * Writes at least the channels from {@code first} to {@code last}, inclusive. The first call covers them all.
         */
        void write(int[] values, int first, int last);
    }

    private final int steps;
    private final Writer writer;
    private final int[] values;
    private final ChipPins pins;
    private int firstChanged;
    private int lastChanged;

    public ChannelBank(int channels, int steps, Writer writer) {
        this.steps = steps;
        this.writer = writer;
        this.values = new int[channels];
        this.pins = new ChipPins(channels);
        this.lastChanged = channels - 1;
    }

    @Override
    public Channel open(Wire wire) {
        int index = pins.claim(wire);
        store(index, wire.activeLow() ? steps : 0);
        return new Channel() {
            @Override
            public int steps() {
                return steps;
            }

            @Override
            public void set(int value) {
                store(index, value);
            }

            @Override
            public void close() {
                pins.release(index);
            }
        };
    }

    @Override
    public void flush() {
        if (firstChanged <= lastChanged) {
            writer.write(values, firstChanged, lastChanged);
            firstChanged = values.length;
            lastChanged = -1;
        }
    }

    private void store(int index, int value) {
        if (values[index] != value) {
            values[index] = value;
            firstChanged = Math.min(firstChanged, index);
            lastChanged = Math.max(lastChanged, index);
        }
    }
}
