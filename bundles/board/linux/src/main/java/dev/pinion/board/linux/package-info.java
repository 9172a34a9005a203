/** Pins and buses through the Linux kernel: the GPIO character device, i2c-dev, spidev and sysfs PWM. */
@NullMarked
package dev.pinion.board.linux;

import org.jspecify.annotations.NullMarked;
