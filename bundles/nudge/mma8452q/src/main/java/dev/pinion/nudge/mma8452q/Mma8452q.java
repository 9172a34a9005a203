package dev.pinion.nudge.mma8452q;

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
import dev.pinion.api.settings.Table;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** An MMA8452Q at 400 samples a second. Unlike the MMA8451Q it has no FIFO, so it is asked twice for each sample. */
@Component(configurationPid = "pinion.nudge.mma8452q", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Mma8452q.Config.class, factory = true)
@Part(driver = "nudge.mma8452q", title = "MMA8452Q accelerometer", twin = "mma8452q")
@I2cChip(addresses = "0x1C-0x1D", ask = "0D", answers = "2A")
public final class Mma8452q implements NudgeSensor {
    @ObjectClassDefinition(description = "NXP MMA8452Q: an accelerometer, on I2C")
    @interface Config {
        @AttributeDefinition(description = "The I2C bus", min = "0", max = "255")
        int bus() default 1;

        @AttributeDefinition(description = "0x1D with SA0 high, 0x1C with it low", min = "28", max = "29")
        int address() default 0x1D;
    }

    private static final int STATUS = 0x00;
    private static final int OUT_X_MSB = 0x01;
    private static final int WHO_AM_I = 0x0D;
    private static final int XYZ_DATA_CFG = 0x0E;
    private static final int CTRL_REG1 = 0x2A;
    private static final int CTRL_REG2 = 0x2B;

    private static final int IDENTITY = 0x2A;
    private static final Map<Integer, String> RELATIVES = Map.of(0x1A, " (MMA8451Q)", 0x3A, " (MMA8453Q)");
    private static final int ACTIVE = 0x01;
    private static final int AT_400_HZ = 0x08;
    private static final int HIGH_RESOLUTION = 0x02;
    private static final int NEW_SAMPLE = 0x08;

    private static final long POLL_MICROS = 1250;
    private static final long SILENT_MICROS = 250_000;

    private final Config config;

    @Activate
    public Mma8452q(Config config) {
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
                    "expected MMA8452Q (id 0x2A), found 0x%02X%s".formatted(found, RELATIVES.getOrDefault(found, "")));
        }
        // Nothing else may change until it is in standby.
        chip.writeRegister(CTRL_REG1, chip.readRegister(CTRL_REG1) & ~ACTIVE);
        chip.writeRegister(XYZ_DATA_CFG, Integer.numberOfTrailingZeros(rangeG) - 1);
        chip.writeRegister(CTRL_REG2, HIGH_RESOLUTION);
        chip.writeRegister(CTRL_REG1, AT_400_HZ | ACTIVE);
        poll(context, chip, rangeG / 32768f, samples);
    }

    /** A sample is X, Y and Z, each 12 bits aligned to the left of a big-endian word. */
    private static void poll(DriverContext context, I2C chip, float g, Samples samples) {
        ByteBuffer sample = ByteBuffer.allocate(6);
        Watchdog watchdog = Watchdog.failing(
                context,
                SILENT_MICROS,
                () -> new HardwareException(chip, "the samples have stopped; check the chip's power"));
        context.atLeastEvery(
                POLL_MICROS, Transfers.whenReady(context, () -> (chip.readRegister(STATUS) & NEW_SAMPLE) != 0, () -> {
                    chip.readRegister(OUT_X_MSB, sample.array());
                    watchdog.feed();
                    samples.add(sample.getShort(0) * g, sample.getShort(2) * g, sample.getShort(4) * g);
                }));
        context.online("MMA8452Q at " + chip.name());
    }

    /** What it needs of the board. */
    @Component
    @PinionTable("nudge.mma8452q")
    public static final class Needs implements BoardNeeds {
        @Override
        public List<Need> of(Table table, List<Table> cabinet) {
            Config config = table.as(Config.class);
            // Every second poll finds a sample.
            return List.of(Need.I2c.every(POLL_MICROS, config.bus(), Need.I2c.read(1) + Need.I2c.read(6) / 2));
        }
    }
}
