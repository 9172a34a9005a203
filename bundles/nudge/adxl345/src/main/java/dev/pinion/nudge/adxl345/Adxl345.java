package dev.pinion.nudge.adxl345;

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
import java.nio.ByteOrder;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** An ADXL345 at 400 samples a second. Its FIFO holds 80 ms, so a late poll loses nothing. */
@Component(configurationPid = "pinion.nudge.adxl345", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Adxl345.Config.class, factory = true)
@Part(driver = "nudge.adxl345", title = "ADXL345 accelerometer", twin = "adxl345")
@I2cChip(addresses = "0x1D,0x53", ask = "00", answers = "E5")
public final class Adxl345 implements NudgeSensor {
    @ObjectClassDefinition(description = "Analog Devices ADXL345: an accelerometer, on I2C")
    @interface Config {
        @AttributeDefinition(description = "The I2C bus", min = "0", max = "255")
        int bus() default 1;

        @AttributeDefinition(description = "0x53 with SDO low, 0x1D with it high", min = "29", max = "83")
        int address() default 0x53;
    }

    private static final int DEVID = 0x00;
    private static final int BW_RATE = 0x2C;
    private static final int POWER_CTL = 0x2D;
    private static final int DATA_FORMAT = 0x31;
    private static final int DATAX0 = 0x32;
    private static final int FIFO_CTL = 0x38;
    private static final int FIFO_STATUS = 0x39;

    private static final int IDENTITY = 0xE5;
    private static final int ADXL346 = 0xE6;
    private static final int STANDBY = 0x00;
    private static final int MEASURE = 0x08;
    private static final int AT_400_HZ = 0x0C;
    private static final int FULL_RESOLUTION = 0x08;
    private static final int BYPASS = 0x00;
    private static final int STREAM = 0x80;
    private static final int ENTRIES = 0x3F;

    /** At full resolution a count is the same in every range. */
    private static final float G_PER_COUNT = 1 / 256f;

    private static final long POLL_MICROS = 1250;
    private static final long SILENT_MICROS = 250_000;

    private final Config config;

    @Activate
    public Adxl345(Config config) {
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
        int found = chip.readRegister(DEVID);
        if (found != IDENTITY) {
            throw new HardwareException(
                    chip,
                    "expected ADXL345 (id 0xE5), found 0x%02X%s"
                            .formatted(found, found == ADXL346 ? " (ADXL346)" : ""));
        }
        chip.writeRegister(POWER_CTL, STANDBY);
        chip.writeRegister(FIFO_CTL, BYPASS);
        chip.writeRegister(BW_RATE, AT_400_HZ);
        chip.writeRegister(DATA_FORMAT, FULL_RESOLUTION | (Integer.numberOfTrailingZeros(rangeG) - 1));
        chip.writeRegister(FIFO_CTL, STREAM);
        chip.writeRegister(POWER_CTL, MEASURE);
        stream(context, chip, samples);
    }

    /** A sample is X, Y and Z as little-endian words. The FIFO moves on only between transfers, so each takes one. */
    private static void stream(DriverContext context, I2C chip, Samples samples) {
        ByteBuffer sample = ByteBuffer.allocate(6).order(ByteOrder.LITTLE_ENDIAN);
        Watchdog watchdog = Watchdog.failing(
                context,
                SILENT_MICROS,
                () -> new HardwareException(chip, "the samples have stopped; check the chip's power"));
        context.atLeastEvery(
                POLL_MICROS, Transfers.draining(context, () -> chip.readRegister(FIFO_STATUS) & ENTRIES, count -> {
                    for (int i = 0; i < count; i++) {
                        chip.readRegister(DATAX0, sample.array());
                        watchdog.feed();
                        samples.add(
                                sample.getShort(0) * G_PER_COUNT,
                                sample.getShort(2) * G_PER_COUNT,
                                sample.getShort(4) * G_PER_COUNT);
                    }
                }));
        context.online("ADXL345 at " + chip.name());
    }

    /** What it needs of the board. */
    @Component
    @PinionTable("nudge.adxl345")
    public static final class Needs implements BoardNeeds {
        @Override
        public List<Need> of(Table table, List<Table> cabinet) {
            Config config = table.as(Config.class);
            // Every second poll finds a sample.
            return List.of(Need.I2c.every(POLL_MICROS, config.bus(), Need.I2c.read(1) + Need.I2c.read(6) / 2));
        }
    }
}
