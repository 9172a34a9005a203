package dev.pinion.nudge.lis3dh;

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

/** An LIS3DH at 400 samples a second. Its FIFO holds 80 ms, so a late poll loses nothing. */
@Component(configurationPid = "pinion.nudge.lis3dh", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Lis3dh.Config.class, factory = true)
@Part(driver = "nudge.lis3dh", title = "LIS3DH accelerometer", twin = "lis3dh")
@I2cChip(addresses = "0x18-0x19", ask = "0F", answers = "33")
@PicoDevice(value = "lis3dh", keys = "addr=address", rank = 20)
public final class Lis3dh implements NudgeSensor {
    @ObjectClassDefinition(description = "ST LIS3DH: an accelerometer, on I2C")
    @interface Config {
        @AttributeDefinition(description = "The I2C bus", min = "0", max = "255")
        int bus() default 1;

        @AttributeDefinition(description = "0x18 with SA0 low, 0x19 with it high", min = "24", max = "25")
        int address() default 0x18;
    }

    private static final int WHO_AM_I = 0x0F;
    private static final int CTRL_REG1 = 0x20;
    private static final int CTRL_REG4 = 0x23;
    private static final int CTRL_REG5 = 0x24;
    private static final int OUT_X_L = 0x28;
    private static final int FIFO_CTRL = 0x2E;
    private static final int FIFO_SRC = 0x2F;
    private static final int AUTO_INCREMENT = 0x80;

    private static final int IDENTITY = 0x33;
    private static final int LIS3DSH = 0x3F;
    private static final int THREE_AXES_AT_400_HZ = 0x77;
    private static final int WHOLE_SAMPLES_OF_12_BITS = 0x88;
    private static final int FIFO_ENABLE = 0x40;
    private static final int BYPASS = 0x00;
    private static final int STREAM = 0x80;
    private static final int FIFO_FULL = 0x40;
    private static final int FIFO_SAMPLES = 32;

    /** The first seven samples after a change of mode are wrong. */
    private static final long SETTLE_MICROS = 20_000;

    private static final long POLL_MICROS = 1250;
    private static final long SILENT_MICROS = 250_000;

    private final Config config;

    @Activate
    public Lis3dh(Config config) {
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
            throw new HardwareException(
                    chip,
                    "expected LIS3DH (id 0x33), found 0x%02X%s".formatted(found, found == LIS3DSH ? " (LIS3DSH)" : ""));
        }
        chip.writeRegister(FIFO_CTRL, BYPASS);
        chip.writeRegister(CTRL_REG4, WHOLE_SAMPLES_OF_12_BITS | (Integer.numberOfTrailingZeros(rangeG) - 1) << 4);
        chip.writeRegister(CTRL_REG5, FIFO_ENABLE);
        chip.writeRegister(CTRL_REG1, THREE_AXES_AT_400_HZ);
        context.after(SETTLE_MICROS, () -> stream(context, chip, rangeG, samples));
    }

    /** A sample is X, Y and Z, each 12 bits aligned to the left of a little-endian word. A count is 1 mg at 2 g. */
    private static void stream(DriverContext context, I2C chip, int rangeG, Samples samples) {
        chip.writeRegister(FIFO_CTRL, STREAM);
        ByteBuffer fifo = ByteBuffer.allocate(6 * FIFO_SAMPLES).order(ByteOrder.LITTLE_ENDIAN);
        float g = rangeG / 32_000f;
        Watchdog watchdog = Watchdog.failing(
                context,
                SILENT_MICROS,
                () -> new HardwareException(chip, "the samples have stopped; check the chip's power"));
        context.atLeastEvery(POLL_MICROS, Transfers.draining(context, () -> queued(chip), count -> {
            chip.readRegister(AUTO_INCREMENT | OUT_X_L, fifo.array(), 0, 6 * count);
            watchdog.feed();
            for (int at = 0; at < 6 * count; at += 6) {
                samples.add(fifo.getShort(at) * g, fifo.getShort(at + 2) * g, fifo.getShort(at + 4) * g);
            }
        }));
        context.online("LIS3DH at " + chip.name());
    }

    private static int queued(I2C chip) {
        int state = chip.readRegister(FIFO_SRC);
        return (state & FIFO_FULL) != 0 ? FIFO_SAMPLES : state & 0x1F;
    }

    /** What it needs of the board. */
    @Component
    @PinionTable("nudge.lis3dh")
    public static final class Needs implements BoardNeeds {
        @Override
        public List<Need> of(Table table, List<Table> cabinet) {
            Config config = table.as(Config.class);
            // Every second poll finds a sample.
            return List.of(Need.I2c.every(POLL_MICROS, config.bus(), Need.I2c.read(1) + Need.I2c.read(6) / 2));
        }
    }
}
