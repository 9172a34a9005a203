package dev.pinion.api.needs;

/** One thing that a part needs of the board. A pin that is empty, or not on the board's header, asks for nothing. */
public sealed interface Need {
    /**
     * An I2C bus.
     *
     * @param clocksPerSecond how busy the part keeps it during a game
     */
    record I2c(int bus, int clocksPerSecond) implements Need {
        /** How often a game is taken to change every output of a chip. */
        public static final int UPDATES_PER_SECOND = 60;

        /** Counts the clocks of a register read: nine for each byte, and one for each start and stop. */
        public static int read(int bytes) {
            return 9 * (3 + bytes) + 3;
        }

        /** Counts the clocks of a register write. */
        public static int write(int bytes) {
            return 9 * (2 + bytes) + 2;
        }

        /** Describes a part that spends some clocks at a steady period. */
        public static I2c every(long micros, int bus, int clocks) {
            return new I2c(bus, (int) (clocks * 1_000_000L / micros));
        }
    }

    /** A chip select of an SPI bus. */
    record Spi(int bus, int chipSelect) implements Need {}

    /** Room for an SPI transfer that may be longer than Linux's usual 4096 bytes. */
    record SpiBuffer(int bytes) implements Need {}

    /** An SPI clock that does not slow down while the processor is idle. */
    record SteadySpiClock() implements Need {}

    /** A pin that the part drives, with the level at which nothing is on. */
    record Output(String pin, boolean offHigh) implements Need {}

    /** A pin with hardware PWM, with the level at which nothing is on. */
    record Pwm(String pin, boolean offHigh) implements Need {}

    /** A pin that is used in any way. Each setting whose key ends in "pin" or "pins" counts by itself. */
    record Pin(String pin) implements Need {}

    /** The kernel's infrared receiver on a pin. */
    record IrReceiver(String pin) implements Need {}

    /** The kernel's infrared emitter on a pin. */
    record IrEmitter(String pin) implements Need {}

    /** The board's USB device port. */
    record UsbPort() implements Need {}

    /** Endpoints towards the PC. A personality that declares nothing is taken to need one. */
    record UsbEndpoints(int count) implements Need {}

    /** The hardware watchdog, which only one program can hold. */
    record Watchdog() implements Need {}
}
