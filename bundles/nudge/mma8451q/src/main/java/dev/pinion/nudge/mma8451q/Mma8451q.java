package dev.pinion.nudge.mma8451q;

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
import dev.pinion.api.part.PinscapeType;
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

/** An MMA8451Q at 800 samples a second. Its FIFO holds 40 ms, so a late poll loses nothing. */
@Component(configurationPid = "pinion.nudge.mma8451q", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Mma8451q.Config.class, factory = true)
@Part(driver = "nudge.mma8451q", title = "MMA8451Q accelerometer", twin = "mma8451q")
@I2cChip(addresses = "0x1C-0x1D", ask = "0D", answers = "1A")
@PinscapeType(PinscapeType.OWN)
@PicoDevice(value = "mma8451q", keys = "addr=address", rank = 10)
public final class Mma8451q implements NudgeSensor {
    @ObjectClassDefinition(description = "NXP MMA8451Q: an accelerometer, on I2C")
    @interface Config {
        @AttributeDefinition(description = "The I2C bus", min = "0", max = "255")
        int bus() default 1;

        @AttributeDefinition(description = "0x1D with SA0 high, 0x1C with it low", min = "28", max = "29")
        int address() default 0x1D;
    }

    private static final int F_STATUS = 0x00;
    private static final int OUT_X_MSB = 0x01;
    private static final int F_SETUP = 0x09;
    private static final int WHO_AM_I = 0x0D;
    private static final int XYZ_DATA_CFG = 0x0E;
    private static final int CTRL_REG1 = 0x2A;
    private static final int CTRL_REG2 = 0x2B;
    private static final int IDENTITY = 0x1A;
    private static final int RESET = 0x40;
    private static final int HIGH_RESOLUTION = 0x02;
    private static final int CIRCULAR_FIFO = 0x40;
    private static final int ACTIVE_AT_800_HZ = 0x01;
    private static final int FIFO_SAMPLES = 32;
    private static final Map<Integer, String> RELATIVES = Map.of(0x2A, " (MMA8452Q)", 0x3A, " (MMA8453Q)");
    private static final long RESET_MICROS = 5000;
    private static final long POLL_MICROS = 1250;

    /** The chip is known to hang, and then gives no samples or the same one for ever, as a live one never does. */
    private static final long HUNG_MICROS = 1_000_000;

    private final Config config;

    @Activate
    public Mma8451q(Config config) {
        this.config = config;
    }

    @Override
    public String lane() {
        return Driver.i2cLane(config.bus());
    }

    @Override
    public int samplesPerSecond() {
        return 800;
    }

    @Override
    public void start(DriverContext context, int rangeG, Samples samples) {
        I2C chip = context.hardware().i2c(config.bus(), config.address());
        int found = chip.readRegister(WHO_AM_I);
        if (found != IDENTITY) {
            throw new HardwareException(
                    chip,
                    "expected MMA8451Q (id 0x1A), found 0x%02X%s".formatted(found, RELATIVES.getOrDefault(found, "")));
        }
        chip.writeRegister(CTRL_REG2, RESET);
        context.after(RESET_MICROS, () -> {
            chip.writeRegister(XYZ_DATA_CFG, Integer.numberOfTrailingZeros(rangeG) - 1);
            chip.writeRegister(CTRL_REG2, HIGH_RESOLUTION);
            chip.writeRegister(F_SETUP, CIRCULAR_FIFO);
            chip.writeRegister(CTRL_REG1, ACTIVE_AT_800_HZ);
            Watchdog watchdog = Watchdog.failing(
                    context,
                    HUNG_MICROS,
                    () -> new HardwareException(chip, "the samples have stopped; check the chip's power"));
            Fifo fifo = new Fifo(chip, rangeG / 32768f, samples, watchdog);
            context.atLeastEvery(POLL_MICROS, Transfers.draining(context, fifo::queued, fifo::fetch));
            context.online("MMA8451Q at " + chip.name());
        });
    }

    /** Samples are X, Y and Z, each 14 bits aligned to the left of a big-endian word. */
    private static final class Fifo {
        private final I2C chip;
        private final float gPerCount;
        private final Samples samples;
        private final Watchdog watchdog;
        private final byte[] bytes = new byte[6 * FIFO_SAMPLES];
        private final ByteBuffer words = ByteBuffer.wrap(bytes);
        private long previous;

        Fifo(I2C chip, float gPerCount, Samples samples, Watchdog watchdog) {
            this.watchdog = watchdog;
            this.chip = chip;
            this.gPerCount = gPerCount;
            this.samples = samples;
        }

        int queued() {
            return Math.min(FIFO_SAMPLES, chip.readRegister(F_STATUS) & 0x3F);
        }

        void fetch(int count) {
            chip.readRegister(OUT_X_MSB, bytes, 0, 6 * count);
            for (int at = 0; at < 6 * count; at += 6) {
                long sample = (long) words.getInt(at) << 16 ^ words.getShort(at + 4);
                if (sample != previous) {
                    watchdog.feed();
                }
                previous = sample;
                samples.add(g(at), g(at + 2), g(at + 4));
            }
        }

        private float g(int at) {
            return (words.getShort(at) & ~3) * gPerCount;
        }
    }

    /** What it needs of the board. */
    @Component
    @PinionTable("nudge.mma8451q")
    public static final class Needs implements BoardNeeds {
        @Override
        public List<Need> of(Table table, List<Table> cabinet) {
            Config config = table.as(Config.class);
            return List.of(Need.I2c.every(POLL_MICROS, config.bus(), Need.I2c.read(1) + Need.I2c.read(6)));
        }
    }
}
