package dev.pinion.nudge.lis3dsh;

import com.pi4j.io.i2c.I2C;
import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.Driver;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.NudgeSensor;
import dev.pinion.api.driver.Transfers;
import dev.pinion.api.driver.Watchdog;
import dev.pinion.api.needs.BoardNeeds;
import dev.pinion.api.needs.Need;
import dev.pinion.api.needs.PinionTable;
import dev.pinion.api.part.I2cChip;
import dev.pinion.api.part.Part;
import dev.pinion.api.part.PicoDevice;
import dev.pinion.api.settings.Table;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** An LIS3DSH at 400 samples a second. Its FIFO holds 80 ms, so a late poll loses nothing. */
@Component(configurationPid = "pinion.nudge.lis3dsh", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Lis3dsh.Config.class, factory = true)
@Part(driver = "nudge.lis3dsh", title = "LIS3DSH accelerometer", twin = "lis3dsh")
@I2cChip(addresses = "0x1D-0x1E", ask = "0F", answers = "3F")
@PicoDevice(value = "lis3dsh", keys = "addr=address", rank = 50)
public final class Lis3dsh implements NudgeSensor {
    @ObjectClassDefinition(description = "ST LIS3DSH: an accelerometer, on I2C")
    @interface Config {
        @AttributeDefinition(description = "The I2C bus", min = "0", max = "255")
        int bus() default 1;

        @AttributeDefinition(description = "0x1E with SEL low, 0x1D with it high", min = "29", max = "30")
        int address() default 0x1E;
    }

    private static final int WHO_AM_I = 0x0F;
    private static final int CTRL_REG4 = 0x20;
    private static final int CTRL_REG5 = 0x24;
    private static final int CTRL_REG6 = 0x25;
    private static final int OUT_X_L = 0x28;
    private static final int FIFO_CTRL = 0x2E;
    private static final int FIFO_SRC = 0x2F;

    private static final int IDENTITY = 0x3F;
    private static final int THREE_AXES_AT_400_HZ = 0x77;
    private static final int NARROWER_FILTER = 0x40;
    private static final int FIFO_AND_AUTO_INCREMENT = 0x50;
    private static final int BYPASS = 0x00;
    private static final int STREAM = 0x40;
    private static final int FIFO_FULL = 0x40;
    private static final int FIFO_SAMPLES = 32;

    /** The filter needs some samples to settle after a change of mode. */
    private static final long SETTLE_MICROS = 20_000;

    private static final long POLL_MICROS = 1250;
    private static final long SILENT_MICROS = 250_000;

    private final Config config;

    @Activate
    public Lis3dsh(Config config) {
        this.config = config;
    }

    @Override
    public String lane() {
        return Driver.i2cLane(config.bus());
    }

    @Override
    public int samplesPerSecond() {
        return 400;
    }

    @Override
    public void start(DriverContext context, int rangeG, Samples samples) {
        I2C chip = context.hardware().i2c(config.bus(), config.address());
        int found = chip.readRegister(WHO_AM_I);
        if (found != IDENTITY) {
            throw new HardwareException(chip, "expected LIS3DSH (id 0x3F), found 0x%02X".formatted(found));
        }
        chip.writeRegister(FIFO_CTRL, BYPASS);
        // The ranges go in steps of 2 g, as there is one of 6 g.
        chip.writeRegister(CTRL_REG5, NARROWER_FILTER | (rangeG / 2 - 1) << 3);
        chip.writeRegister(CTRL_REG6, FIFO_AND_AUTO_INCREMENT);
        chip.writeRegister(CTRL_REG4, THREE_AXES_AT_400_HZ);
        context.after(SETTLE_MICROS, () -> stream(context, chip, rangeG, samples));
    }

    /** A sample is X, Y and Z as little-endian words. A count is 0.06 mg at 2 g. */
    private static void stream(DriverContext context, I2C chip, int rangeG, Samples samples) {
        chip.writeRegister(FIFO_CTRL, STREAM);
        ByteBuffer sample = ByteBuffer.allocate(6).order(ByteOrder.LITTLE_ENDIAN);
        float g = rangeG * 0.000_03f;
        Watchdog watchdog = Watchdog.failing(
                context,
                SILENT_MICROS,
                () -> new HardwareException(chip, "the samples have stopped; check the chip's power"));
        context.atLeastEvery(POLL_MICROS, Transfers.draining(context, () -> queued(chip), count -> {
            for (int i = 0; i < count; i++) {
                chip.readRegister(OUT_X_L, sample.array());
                watchdog.feed();
                samples.add(sample.getShort(0) * g, sample.getShort(2) * g, sample.getShort(4) * g);
            }
        }));
        context.online("LIS3DSH at " + chip.name());
    }

    private static int queued(I2C chip) {
        int state = chip.readRegister(FIFO_SRC);
        return (state & FIFO_FULL) != 0 ? FIFO_SAMPLES : state & 0x1F;
    }

    /** What it needs of the board. */
    @Component
    @PinionTable("nudge.lis3dsh")
    public static final class Needs implements BoardNeeds {
        @Override
        public List<Need> of(Table table, List<Table> cabinet) {
            Config config = table.as(Config.class);
            // Every second poll finds a sample.
            return List.of(Need.I2c.every(POLL_MICROS, config.bus(), Need.I2c.read(1) + Need.I2c.read(6) / 2));
        }
    }
}
