package dev.pinion.plunger.vl6180x;

import com.pi4j.io.i2c.I2C;
import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.Driver;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.PlungerSensor;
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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** A VL6180X, measuring in whole millimetres as often as it can. That is only a few times in a release. */
@Component(configurationPid = "pinion.plunger.vl6180x", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Vl6180x.Config.class, factory = true)
@Part(driver = "plunger.vl6180x", title = "VL6180X distance sensor", twin = "vl6180x")
@I2cChip(addresses = "0x29", ask = "0000", answers = "B4")
@PinscapeType(9)
@PicoDevice(value = "vl6180x", rank = 20)
public final class Vl6180x implements PlungerSensor {
    @ObjectClassDefinition(description = "ST VL6180X: a time-of-flight distance sensor, on I2C")
    @interface Config {
        @AttributeDefinition(description = "The I2C bus", min = "0", max = "255")
        int bus() default 1;
    }

    private static final int ADDRESS = 0x29;

    private static final int MODEL_ID = 0x000;
    private static final int INTERRUPT_CLEAR = 0x015;
    private static final int FRESH_OUT_OF_RESET = 0x016;
    private static final int RANGE_START = 0x018;
    private static final int VHV_RECALIBRATE = 0x02E;
    private static final int RANGE_STATUS = 0x04D;
    private static final int INTERRUPT_STATUS = 0x04F;
    private static final int RANGE_VALUE = 0x062;

    private static final int IDENTITY = 0xB4;
    private static final int NEW_SAMPLE = 0x04;
    private static final int ALL_INTERRUPTS = 0x07;

    /** Each is a register above a value: the undocumented ones that the maker prescribes. */
    private static final int[] TUNING = {
        0x207_01, 0x208_01, 0x096_00, 0x097_FD, 0x0E3_00, 0x0E4_04, 0x0E5_02, 0x0E6_01, 0x0E7_03, 0x0F5_02,
        0x0D9_05, 0x0DB_CE, 0x0DC_03, 0x0DD_F8, 0x09F_00, 0x0A3_3C, 0x0B7_00, 0x0BB_3C, 0x0B2_09, 0x0CA_09,
        0x198_01, 0x1B0_17, 0x1AD_00, 0x0FF_05, 0x100_05, 0x199_05, 0x1A6_1B, 0x1AC_3E, 0x1A7_1F, 0x030_00
    };

    private static final int[] SETTINGS = {
        0x014_04, // Flag each new distance.
        0x011_00, // Leave the interrupt pin off.
        0x031_FF, // Adjust for temperature every 255 measurements.
        0x01C_3F, // Allow a measurement up to 63 ms.
        0x02D_00, // Do not give up early on a weak echo.
        0x10A_30, // Average for 4.3 ms.
        VHV_RECALIBRATE << 8 | 1
    };

    private static final int MAX_MILLIMETRES = 150;

    /** Enough for a measurement that an earlier run began, and again for the adjustment to temperature. */
    private static final long SETTLE_MICROS = 80_000;

    private static final long POLL_MICROS = 1000;
    private static final long SILENT_MICROS = 250_000;

    private final Config config;

    @Activate
    public Vl6180x(Config config) {
        this.config = config;
    }

    @Override
    public String lane() {
        return Driver.i2cLane(config.bus());
    }

    @Override
    public int scale() {
        return MAX_MILLIMETRES;
    }

    @Override
    public void start(DriverContext context, IntConsumer readings) {
        Registers chip = new Registers(context.hardware().i2c(config.bus(), ADDRESS));
        int found = chip.read(MODEL_ID);
        if (found != IDENTITY) {
            throw new HardwareException(chip.device, "expected VL6180X (id 0xB4), found 0x%02X".formatted(found));
        }
        context.after(SETTLE_MICROS, () -> {
            IntStream.concat(IntStream.of(TUNING), IntStream.of(SETTINGS)).forEach(pair -> chip.write(pair >> 8, pair));
            chip.write(FRESH_OUT_OF_RESET, 0);
            context.after(SETTLE_MICROS, () -> poll(context, chip, readings));
        });
    }

    private static void poll(DriverContext context, Registers chip, IntConsumer readings) {
        Watchdog measuring = Watchdog.failing(
                context,
                SILENT_MICROS,
                () -> new HardwareException(chip.device, "the measurements have stopped; check the chip's power"));
        Watchdog echo = Watchdog.waiting(
                context, SILENT_MICROS, "VL6180X at " + chip.device.name(), "for a reflector in front of the VL6180X");
        Runnable clear = () -> chip.write(INTERRUPT_CLEAR, ALL_INTERRUPTS);
        Runnable measure = () -> chip.write(RANGE_START, 1);
        clear.run();
        measure.run();
        AtomicBoolean sound = new AtomicBoolean();
        Runnable check = () -> {
            measuring.feed();
            sound.set(chip.read(RANGE_STATUS) >> 4 == 0);
        };
        Runnable fetch = () -> {
            if (sound.get()) {
                readings.accept(Math.min(MAX_MILLIMETRES, chip.read(RANGE_VALUE)));
                echo.feed();
            }
        };
        context.every(
                POLL_MICROS,
                Transfers.whenReady(
                        context, () -> (chip.read(INTERRUPT_STATUS) & NEW_SAMPLE) != 0, check, fetch, clear, measure));
    }

    /** A register's number is two bytes. */
    private static final class Registers {
        private final I2C device;
        private final ByteBuffer number = ByteBuffer.allocate(2);
        private final byte[] value = new byte[1];

        Registers(I2C device) {
            this.device = device;
        }

        int read(int register) {
            device.readRegister(number.putShort(0, (short) register).array(), value, 0, 1);
            return value[0] & 0xFF;
        }

        void write(int register, int newValue) {
            value[0] = (byte) newValue;
            device.writeRegister(number.putShort(0, (short) register).array(), value, 0, 1);
        }
    }

    /** What it needs of the board. */
    @Component
    @PinionTable("plunger.vl6180x")
    public static final class Needs implements BoardNeeds {
        @Override
        public List<Need> of(Table table, List<Table> cabinet) {
            Config config = table.as(Config.class);
            // A register's number is two bytes. About every fourth poll finds a range, and starts the next.
            int poll = Need.I2c.read(2);
            return List.of(Need.I2c.every(POLL_MICROS, config.bus(), poll + (2 * poll + 2 * Need.I2c.write(2)) / 4));
        }
    }
}
