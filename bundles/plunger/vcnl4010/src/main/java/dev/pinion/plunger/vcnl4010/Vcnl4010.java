package dev.pinion.plunger.vcnl4010;

import com.pi4j.io.i2c.I2C;
import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.Driver;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.PlungerSensor;
import dev.pinion.api.driver.SensorDetail;
import dev.pinion.api.driver.Transfers;
import dev.pinion.api.needs.BoardNeeds;
import dev.pinion.api.needs.Need;
import dev.pinion.api.needs.PinionTable;
import dev.pinion.api.part.I2cChip;
import dev.pinion.api.part.Part;
import dev.pinion.api.part.PicoDevice;
import dev.pinion.api.part.PinscapeType;
import dev.pinion.api.settings.Table;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** A VCNL4010 that faces a reflector on the rod. A reading is the light that is missing, so it rises with a pull. */
@Component(configurationPid = "pinion.plunger.vcnl4010", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Vcnl4010.Config.class, factory = true)
@Part(driver = "plunger.vcnl4010", title = "VCNL4010 proximity sensor", twin = "vcnl4010")
@I2cChip(addresses = "0x13", ask = "81", answers = "2?")
@PinscapeType(12)
@PicoDevice(value = "vcnl4010", keys = "iredCurrent=led_milliamps", rank = 10)
public final class Vcnl4010 implements PlungerSensor {
    @ObjectClassDefinition(description = "Vishay VCNL4010: an infrared proximity sensor, on I2C")
    @interface Config {
        @AttributeDefinition(description = "The I2C bus", min = "0", max = "255")
        int bus() default 1;

        @AttributeDefinition(description = "The infrared LED's current, in steps of 10", min = "10", max = "200")
        int ledMilliamps() default 100;

        @AttributeDefinition(
                description = "The count with no reflector in sight; 0 estimates it from the calibration",
                min = "0",
                max = "65535")
        int baseline() default 0;
    }

    private static final int ADDRESS = 0x13;
    private static final int COMMAND = 0x80;
    private static final int PRODUCT = 0x81;
    private static final int RATE = 0x82;
    private static final int LED_CURRENT = 0x83;
    private static final int RESULT = 0x87;
    private static final int MEASURE = 0x08;
    private static final int READY = 0x20;
    private static final int FASTEST_RATE = 0x07;
    private static final int PRODUCT_ID = 2;

    /** At full pull a reflector is nearly out of sight, and adds only about this to the baseline. */
    private static final int FAINTEST_COUNTS = 50;

    private static final Span TYPICAL = new Span(FULL_SCALE - 4800, FULL_SCALE - 2300);
    private static final long POLL_MICROS = 2000;
    private static final long CHECK_MICROS = 250_000;

    private final int bus;
    private final int ledSteps;
    private final int baseline;

    @Activate
    public Vcnl4010(Config config) {
        bus = config.bus();
        ledSteps = config.ledMilliamps() / 10;
        baseline = config.baseline();
    }

    @Override
    public String lane() {
        return Driver.i2cLane(bus);
    }

    @Override
    public void start(DriverContext context, IntConsumer readings) {
        I2C chip = context.hardware().i2c(bus, ADDRESS);
        int product = chip.readRegister(PRODUCT);
        if (product >> 4 != PRODUCT_ID) {
            throw new HardwareException(chip, "expected VCNL4010 (id 0x21), found 0x%02X".formatted(product));
        }
        chip.writeRegister(COMMAND, 0);
        chip.writeRegister(RATE, FASTEST_RATE);
        chip.writeRegister(LED_CURRENT, ledSteps);
        chip.writeRegister(COMMAND, MEASURE);
        byte[] result = new byte[2];
        AtomicBoolean measured = new AtomicBoolean();
        context.every(
                POLL_MICROS,
                Transfers.whenReady(
                        context,
                        () -> (chip.readRegister(COMMAND) & READY) != 0,
                        () -> chip.readRegister(RESULT, result),
                        () -> {
                            chip.writeRegister(COMMAND, MEASURE);
                            measured.set(true);
                            readings.accept(FULL_SCALE - ((result[0] & 0xFF) << 8 | (result[1] & 0xFF)));
                        }));
        context.every(CHECK_MICROS, () -> {
            if (!measured.getAndSet(false) || (chip.readRegister(LED_CURRENT) & 0x3F) != ledSteps) {
                throw new HardwareException(chip, "the chip has stopped measuring; check its power");
            }
        });
        context.online("VCNL4010 at " + chip.name());
    }

    @Override
    public Span uncalibrated() {
        return TYPICAL;
    }

    @Override
    public List<SensorDetail> inspect(int extraExposureMicros) {
        return List.of(new SensorDetail.Proximity());
    }

    @Override
    public double travel(int reading, Span span) {
        int farthest = FULL_SCALE - span.pulled();
        int dark = baseline > 0 && baseline < farthest ? baseline : farthest - FAINTEST_COUNTS;
        double rest = distance(span.rest(), dark);
        return (distance(reading, dark) - rest) / (distance(span.pulled(), dark) - rest);
    }

    /** Reflected light falls with the square of the distance. */
    private static double distance(int reading, int dark) {
        return 1 / Math.sqrt(Math.max(0.5, FULL_SCALE - reading - dark));
    }

    /** What it needs of the board. */
    @Component
    @PinionTable("plunger.vcnl4010")
    public static final class Needs implements BoardNeeds {
        @Override
        public List<Need> of(Table table, List<Table> cabinet) {
            Config config = table.as(Config.class);
            return List.of(
                    Need.I2c.every(POLL_MICROS, config.bus(), Need.I2c.read(1) + Need.I2c.read(2) + Need.I2c.write(1)));
        }
    }
}
