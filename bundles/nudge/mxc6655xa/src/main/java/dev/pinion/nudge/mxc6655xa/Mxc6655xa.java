package dev.pinion.nudge.mxc6655xa;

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
import java.util.function.BooleanSupplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** An MXC6655XA, whose rate is fixed at 100 samples a second. */
@Component(configurationPid = "pinion.nudge.mxc6655xa", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Mxc6655xa.Config.class, factory = true)
@Part(driver = "nudge.mxc6655xa", title = "MXC6655XA accelerometer", twin = "mxc6655xa")
@I2cChip(addresses = "0x15", ask = "0F", answers = "?5")
@PicoDevice(value = "mxc6655xa", rank = 40)
public final class Mxc6655xa implements NudgeSensor {
    @ObjectClassDefinition(description = "MEMSIC MXC6655XA: an accelerometer, on I2C")
    @interface Config {
        @AttributeDefinition(description = "The I2C bus", min = "0", max = "255")
        int bus() default 1;
    }

    private static final int ADDRESS = 0x15;

    private static final int INT_SRC1 = 0x01;
    private static final int INT_MASK1 = 0x0B;
    private static final int CONTROL = 0x0D;
    private static final int WHO_AM_I = 0x0F;

    private static final int IDENTITY = 0x5;
    private static final int RESET = 0x10;
    private static final int DATA_READY = 0x01;

    private static final long RESET_MICROS = 20_000;
    private static final long POLL_MICROS = 2500;
    private static final long SILENT_MICROS = 250_000;

    private final Config config;

    @Activate
    public Mxc6655xa(Config config) {
        this.config = config;
    }

    @Override
    public String lane() {
        return Driver.i2cLane(config.bus());
    }

    @Override
    public int samplesPerSecond() {
        return 100;
    }

    @Override
    public void start(DriverContext context, int rangeG, Samples samples) {
        I2C chip = context.hardware().i2c(config.bus(), ADDRESS);
        int found = chip.readRegister(WHO_AM_I) & 0xF;
        if (found != IDENTITY) {
            throw new HardwareException(chip, "expected MXC6655XA (id 0x5), found 0x%X".formatted(found));
        }
        chip.writeRegister(INT_SRC1, RESET);
        context.after(RESET_MICROS, () -> {
            chip.writeRegister(CONTROL, (Integer.numberOfTrailingZeros(rangeG) - 1) << 5);
            chip.writeRegister(INT_MASK1, DATA_READY);
            poll(context, chip, rangeG / 32768f, samples);
        });
    }

    /** Two bytes of flags come before X, Y and Z, each 12 bits aligned to the left of a big-endian word. */
    private static void poll(DriverContext context, I2C chip, float g, Samples samples) {
        ByteBuffer read = ByteBuffer.allocate(8);
        Watchdog watchdog = Watchdog.failing(
                context,
                SILENT_MICROS,
                () -> new HardwareException(chip, "the samples have stopped; check the chip's power"));
        BooleanSupplier ready = () -> {
            chip.readRegister(INT_SRC1, read.array());
            return (read.get(0) & DATA_READY) != 0;
        };
        context.atLeastEvery(POLL_MICROS, Transfers.whenReady(context, ready, () -> {
            chip.writeRegister(INT_SRC1, DATA_READY);
            samples.add(read.getShort(2) * g, read.getShort(4) * g, read.getShort(6) * g);
            watchdog.feed();
        }));
        context.online("MXC6655XA at " + chip.name());
    }

    /** What it needs of the board. */
    @Component
    @PinionTable("nudge.mxc6655xa")
    public static final class Needs implements BoardNeeds {
        @Override
        public List<Need> of(Table table, List<Table> cabinet) {
            Config config = table.as(Config.class);
            // Every fourth poll finds a sample.
            return List.of(Need.I2c.every(POLL_MICROS, config.bus(), Need.I2c.read(8) + Need.I2c.write(1) / 4));
        }
    }
}
