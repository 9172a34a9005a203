package dev.pinion.testkit;

import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.spi.SpiMode;
import dev.pinion.api.board.EdgeListener;
import dev.pinion.api.board.HardwareException;
import dev.pinion.api.board.IrListener;
import dev.pinion.api.ir.Pulses;
import dev.pinion.api.time.Registration;
import dev.pinion.api.time.Scheduler;
import dev.pinion.lib.board.Backend;
import dev.pinion.lib.board.PiHeader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The simulated board as its drivers see it. One lock makes the whole simulation sequential. */
final class SimBackend implements Backend {
    private static final List<String> PI_PWM_PINS = List.of("GPIO12", "GPIO13", "GPIO18", "GPIO19");

    private final Object lock;
    private final SimBoard.Layout layout;
    private final SimPins pins;
    private final Collection<Socket> sockets;
    private final Scheduler clock;
    private final SimInfrared infrared;
    private final IntSupplier plunger;

    SimBackend(
            Object lock,
            SimBoard.Layout layout,
            SimPins pins,
            Collection<Socket> sockets,
            Scheduler clock,
            SimInfrared infrared,
            IntSupplier plunger) {
        this.infrared = infrared;
        this.plunger = plunger;
        this.lock = lock;
        this.layout = layout;
        this.pins = pins;
        this.sockets = sockets;
        this.clock = clock;
    }

    @Override
    public String pin(String name) {
        return pins.name(name);
    }

    @Override
    public List<String> pinsOf(String bus) {
        return layout == SimBoard.Layout.PI ? PiHeader.pinsOf(bus) : List.of();
    }

    @Override
    public String pwmPin(int channel) {
        if (channel < 0 || channel >= PI_PWM_PINS.size()) {
            throw new HardwareException("there is no PWM channel " + channel);
        }
        return PI_PWM_PINS.get(channel);
    }

    @Override
    public I2cDevice i2c(int bus, int address) {
        String name = Backend.i2cName(bus, address);
        return new I2cDevice() {
            @Override
            public void transfer(byte[] write, int writeLength, byte[] read, int readOffset, int readLength) {
                synchronized (lock) {
                    find(socket -> socket.i2cTargets.get(name))
                            .orElseThrow(() -> Backend.noAnswer(name))
                            .transfer(
                                    ByteBuffer.wrap(write, 0, writeLength),
                                    ByteBuffer.wrap(read, readOffset, readLength)
                                            .slice());
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public SpiDevice spi(int bus, int chipSelect, SpiMode mode, int hertz) {
        String name = Backend.spiName(bus, chipSelect);
        return new SpiDevice() {
            @Override
            public void transfer(byte[] data, int length) {
                synchronized (lock) {
                    // SPI has no acknowledgement: with no chip there, a transfer succeeds and reads zeros.
                    find(socket -> socket.spiTargets.get(name))
                            .ifPresentOrElse(
                                    chip -> chip.transfer(mode, hertz, ByteBuffer.wrap(data, 0, length)),
                                    () -> Arrays.fill(data, 0, length, (byte) 0));
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public Line output(String pin, boolean initiallyHigh) {
        Line line = new Line() {
            @Override
            public void set(boolean high) {
                drive(pin, 1, high ? 1 : 0);
            }

            @Override
            public void close() {}
        };
        line.set(initiallyHigh);
        return line;
    }

    @Override
    public Pulses pwm(String pin, long initialPeriodNanos, long initialHighNanos) {
        if (layout == SimBoard.Layout.PI && !PI_PWM_PINS.contains(pin)) {
            throw Backend.noPwm(pin, PI_PWM_PINS);
        }
        drive(pin, initialPeriodNanos, initialHighNanos);
        return new Pulses() {
            @Override
            public void set(long periodNanos, long highNanos) {
                drive(pin, periodNanos, highNanos);
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public Registration edges(List<String> names, PullResistance pull, EdgeListener listener) {
        List<Runnable> undo = new ArrayList<>();
        synchronized (lock) {
            for (int i = 0; i < names.size(); i++) {
                int index = i;
                SimPins.Pin pin = pins.get(names.get(i));
                Runnable report = () ->
                        listener.onLevel(index, pin.held.orElse(pull == PullResistance.PULL_UP), clock.nowNanos());
                pin.levelListeners.add(report);
                undo.add(() -> pin.levelListeners.remove(report));
                report.run();
            }
        }
        return () -> {
            synchronized (lock) {
                undo.forEach(Runnable::run);
            }
        };
    }

    /** Every pin is on a 16-bit converter, with the plunger's potentiometer wired to it. */
    @Override
    public AnalogInput analog(String pin) {
        return new AnalogInput() {
            @Override
            public int getAsInt() {
                synchronized (lock) {
                    return plunger.getAsInt();
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public Registration irReceiver(String pin, IrListener listener) {
        return infrared.listen(listener);
    }

    @Override
    public Emitter irEmitter(String pin) {
        return infrared;
    }

    private void drive(String pin, long periodNanos, long highNanos) {
        synchronized (lock) {
            pins.get(pin).drive(periodNanos, highNanos);
        }
    }

    private <T> Optional<T> find(Function<Socket, @Nullable T> targetIn) {
        for (Socket socket : sockets) {
            T target = socket.powered ? targetIn.apply(socket) : null;
            if (target != null && socket.survivesTransfer()) {
                return Optional.of(target);
            }
        }
        return Optional.empty();
    }
}
