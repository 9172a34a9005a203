package dev.pinion.nudge.mpu6050;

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
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The accelerometer of an MPU-6050, at 500 samples a second. Its FIFO holds 340 ms, so a late poll loses nothing. */
@Component(configurationPid = "pinion.nudge.mpu6050", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Mpu6050.Config.class, factory = true)
@Part(driver = "nudge.mpu6050", title = "MPU6050 accelerometer (GY-521)", twin = "mpu6050")
@I2cChip(addresses = "0x68-0x69", ask = "75", answers = "68")
@PicoDevice(value = "mpu6050", keys = "addr=address", rank = 60)
public final class Mpu6050 implements NudgeSensor {
    @ObjectClassDefinition(description = "InvenSense MPU6050: an accelerometer, on I2C")
    @interface Config {
        @AttributeDefinition(description = "The I2C bus", min = "0", max = "255")
        int bus() default 1;

        @AttributeDefinition(
                description = "0x68 with AD0 low, 0x69 with it high; take 0x69 if a TLC59116 is on the bus",
                min = "104",
                max = "105")
        int address() default 0x68;
    }

    private static final int SMPLRT_DIV = 0x19;
    private static final int CONFIG = 0x1A;
    private static final int ACCEL_CONFIG = 0x1C;
    private static final int FIFO_EN = 0x23;
    private static final int USER_CTRL = 0x6A;
    private static final int PWR_MGMT_1 = 0x6B;
    private static final int FIFO_COUNT_H = 0x72;
    private static final int FIFO_R_W = 0x74;
    private static final int WHO_AM_I = 0x75;

    private static final int IDENTITY = 0x68;
    private static final Map<Integer, String> RELATIVES = Map.of(0x70, " (MPU-6500)", 0x71, " (MPU-9250)");
    private static final int DEVICE_RESET = 0x80;
    private static final int AWAKE_ON_THE_GYROS_CLOCK = 0x01;
    private static final int FILTER_AT_184_HZ = 0x01;
    private static final int HALF_OF_1_KHZ = 1;
    private static final int ACCELERATION_ONLY = 0x08;
    private static final int FIFO_RESET = 0x04;
    private static final int FIFO_ON = 0x40;
    private static final int FIFO_BYTES = 1024;

    /** A backlog is read over several polls, so that a coil on the same bus does not wait for all of it. */
    private static final int MOST_SAMPLES_AT_ONCE = 16;

    private static final long RESET_MICROS = 100_000;
    private static final long WAKE_MICROS = 50_000;
    private static final long POLL_MICROS = 2000;
    private static final long SILENT_MICROS = 250_000;

    private final Config config;

    @Activate
    public Mpu6050(Config config) {
        this.config = config;
    }

    @Override
    public String lane() {
        return Driver.i2cLane(config.bus());
    }

    @Override
    public int samplesPerSecond() {
        return 500;
    }

    @Override
    public void start(DriverContext context, int rangeG, Samples samples) {
        I2C chip = context.hardware().i2c(config.bus(), config.address());
        int found = chip.readRegister(WHO_AM_I);
        if (found != IDENTITY) {
            throw new HardwareException(
                    chip,
                    "expected MPU-6050 (id 0x68), found 0x%02X%s".formatted(found, RELATIVES.getOrDefault(found, "")));
        }
        chip.writeRegister(PWR_MGMT_1, DEVICE_RESET);
        context.after(RESET_MICROS, () -> {
            chip.writeRegister(PWR_MGMT_1, AWAKE_ON_THE_GYROS_CLOCK);
            context.after(WAKE_MICROS, () -> {
                chip.writeRegister(CONFIG, FILTER_AT_184_HZ);
                chip.writeRegister(SMPLRT_DIV, HALF_OF_1_KHZ);
                chip.writeRegister(ACCEL_CONFIG, (Integer.numberOfTrailingZeros(rangeG) - 1) << 3);
                chip.writeRegister(FIFO_EN, ACCELERATION_ONLY);
                stream(context, chip, rangeG / 32768f, samples);
            });
        });
    }

    /** A sample is X, Y and Z as big-endian words. */
    private static void stream(DriverContext context, I2C chip, float g, Samples samples) {
        restartFifo(chip);
        ByteBuffer fifo = ByteBuffer.allocate(6 * MOST_SAMPLES_AT_ONCE);
        Watchdog watchdog = Watchdog.failing(
                context,
                SILENT_MICROS,
                () -> new HardwareException(chip, "the samples have stopped; check the chip's power"));
        context.atLeastEvery(POLL_MICROS, Transfers.draining(context, () -> queued(chip, fifo.array()), count -> {
            chip.readRegister(FIFO_R_W, fifo.array(), 0, 6 * count);
            watchdog.feed();
            for (int at = 0; at < 6 * count; at += 6) {
                samples.add(fifo.getShort(at) * g, fifo.getShort(at + 2) * g, fifo.getShort(at + 4) * g);
            }
        }));
        context.online("MPU6050 at " + chip.name());
    }

    private static int queued(I2C chip, byte[] scratch) {
        chip.readRegister(FIFO_COUNT_H, scratch, 0, 2);
        int bytes = (scratch[0] & 0xFF) << 8 | (scratch[1] & 0xFF);
        // An overflow drops part of a sample, which would mix the axes up from then on.
        if (bytes > FIFO_BYTES - 2 * 6) {
            restartFifo(chip);
            return 0;
        }
        return Math.min(bytes / 6, MOST_SAMPLES_AT_ONCE);
    }

    private static void restartFifo(I2C chip) {
        chip.writeRegister(USER_CTRL, 0);
        chip.writeRegister(USER_CTRL, FIFO_RESET);
        chip.writeRegister(USER_CTRL, FIFO_ON);
    }

    /** What it needs of the board. */
    @Component
    @PinionTable("nudge.mpu6050")
    public static final class Needs implements BoardNeeds {
        @Override
        public List<Need> of(Table table, List<Table> cabinet) {
            Config config = table.as(Config.class);
            return List.of(Need.I2c.every(POLL_MICROS, config.bus(), Need.I2c.read(2) + Need.I2c.read(6)));
        }
    }
}
