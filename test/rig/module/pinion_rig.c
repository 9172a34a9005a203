// SPDX-License-Identifier: MIT
/*
 * The hardware of the test rig: a GPIO chip with interrupts, an I2C adapter with register-array chips, an SPI
 * controller, a PWM chip and an analogue converter. Everything between these and Pinion is the kernel's own code.
 *
 * Reading /proc/pinion_rig shows their state, a line for each thing. Writing takes one command:
 *   pin LINE LEVEL             holds an input line
 *   join LINE LINE             puts a jumper between two lines
 *   forget LINE                empties the history of a line
 *   adc COUNTS                 sets what the converter reads
 *   shade PIXEL                puts a rod's shadow on an image sensor of 1280 pixels, and streams three frames of it
 *   chip ADDRESS MASK          adds an I2C chip whose register pointer is the first byte and MASK; 0 removes it
 *   fix ADDRESS REGISTER VALUE gives a register a value that writes do not change
 */
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/iio/buffer.h>
#include <linux/iio/iio.h>
#include <linux/iio/kfifo_buf.h>
#include <linux/irq.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/proc_fs.h>
#include <linux/pwm.h>
#include <linux/seq_file.h>
#include <linux/spi/spi.h>

#define LINES 28
#define HISTORY 64
#define SELECTS 2
#define CHANNELS 2
#define PIXELS 1280
#define START_LINE 25

static DEFINE_SPINLOCK(lock);

static struct line {
	bool output, level, held, held_level, pulled_up, unmasked;
	struct line *joined;
	char driven[HISTORY + 1]; /* each level that was driven and differed from the one before */
} lines[LINES];

static struct chip {
	u8 mask, pointer, registers[256];
	bool fixed[256];
} chips[128];

static struct select {
	u32 mode, hertz, length;
	u8 bytes[64];
} selects[SELECTS];

static struct pwm_state channels[CHANNELS];

static bool level_of(const struct line *line)
{
	const struct line *other = line->joined;

	if (other && !line->output)
		return other->output ? other->level : other->pulled_up || line->pulled_up;
	return line->output ? line->level : line->held ? line->held_level : line->pulled_up;
}

static int line_get(struct gpio_chip *gpio, unsigned int offset)
{
	return level_of(&lines[offset]);
}

static void line_set(struct gpio_chip *gpio, unsigned int offset, int value)
{
	struct line *line = &lines[offset];
	char digit = value ? '1' : '0';
	bool changed = line->level != !!value;

	scoped_guard(spinlock_irqsave, &lock) {
		size_t length = strlen(line->driven);

		line->level = value;
		if (length < HISTORY && (length == 0 || line->driven[length - 1] != digit))
			line->driven[length] = digit;
	}
	if (changed && line->joined && line->joined->unmasked)
		generic_handle_domain_irq_safe(gpio->irq.domain, line->joined - lines);
}

static int line_input(struct gpio_chip *gpio, unsigned int offset)
{
	lines[offset].output = false;
	return 0;
}

static int line_output(struct gpio_chip *gpio, unsigned int offset, int value)
{
	line_set(gpio, offset, value);
	lines[offset].output = true;
	return 0;
}

static int line_configure(struct gpio_chip *gpio, unsigned int offset, unsigned long config)
{
	enum pin_config_param what = pinconf_to_config_param(config);

	if (what != PIN_CONFIG_BIAS_PULL_UP && what != PIN_CONFIG_BIAS_PULL_DOWN && what != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;
	lines[offset].pulled_up = what == PIN_CONFIG_BIAS_PULL_UP;
	return 0;
}

static void edge_mask(struct irq_data *data)
{
	lines[irqd_to_hwirq(data)].unmasked = false;
	gpiochip_disable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static void edge_unmask(struct irq_data *data)
{
	gpiochip_enable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
	lines[irqd_to_hwirq(data)].unmasked = true;
}

static int edge_type(struct irq_data *data, unsigned int type)
{
	return type == IRQ_TYPE_EDGE_BOTH ? 0 : -EINVAL;
}

static const struct irq_chip edges = {
	.name = "pinion-rig",
	.irq_mask = edge_mask,
	.irq_unmask = edge_unmask,
	.irq_set_type = edge_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_ONESHOT_SAFE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static struct gpio_chip gpio = {
	.label = "pinion-rig",
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = LINES,
	.get = line_get,
	.set = line_set,
	.direction_input = line_input,
	.direction_output = line_output,
	.set_config = line_configure,
	.irq = { .handler = handle_simple_irq, .default_type = IRQ_TYPE_NONE },
};

static int i2c_move(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	guard(spinlock_irqsave)(&lock);
	for (struct i2c_msg *message = messages; message < messages + count; message++) {
		struct chip *chip = &chips[message->addr & 0x7f];

		if (!chip->mask)
			return -ENXIO;
		for (int i = 0; i < message->len; i++) {
			if (message->flags & I2C_M_RD)
				message->buf[i] = chip->registers[chip->pointer++];
			else if (i == 0)
				chip->pointer = message->buf[0] & chip->mask;
			else if (!chip->fixed[chip->pointer++])
				chip->registers[(u8)(chip->pointer - 1)] = message->buf[i];
		}
	}
	return count;
}

static u32 i2c_abilities(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm i2c_algorithm = { .master_xfer = i2c_move, .functionality = i2c_abilities };
static struct i2c_adapter i2c = { .owner = THIS_MODULE, .name = "pinion-rig", .nr = 1, .algo = &i2c_algorithm };

static unsigned int shade, pixel;

static u16 pixel_counts(unsigned int index)
{
	return index < shade ? 800 : 120;
}

/* The image sensor is also behind an MCP3008 on chip select 0, and that line is its clock. */
static void spi_select(struct spi_device *device, bool high)
{
	static bool was_high = true;

	if (spi_get_chipselect(device, 0) != 0)
		return;
	if (high && !was_high)
		pixel = lines[START_LINE].level ? 0 : pixel + 1;
	was_high = high;
}

static int spi_move(struct spi_controller *controller, struct spi_device *device, struct spi_transfer *transfer)
{
	struct select *select = &selects[spi_get_chipselect(device, 0)];

	guard(spinlock_irqsave)(&lock);
	select->mode = device->mode & SPI_MODE_X_MASK;
	select->hertz = transfer->speed_hz;
	select->length = transfer->tx_buf ? min_t(u32, transfer->len, sizeof(select->bytes)) : 0;
	if (transfer->tx_buf)
		memcpy(select->bytes, transfer->tx_buf, select->length);
	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);
	if (transfer->rx_buf && transfer->len == 3 && select == selects) {
		((u8 *)transfer->rx_buf)[1] = pixel_counts(pixel) >> 8;
		((u8 *)transfer->rx_buf)[2] = pixel_counts(pixel);
	}
	return 0;
}

static int pwm_take(struct pwm_chip *chip, struct pwm_device *device, const struct pwm_state *state)
{
	guard(spinlock_irqsave)(&lock);
	channels[device->hwpwm] = *state;
	return 0;
}

static const struct pwm_ops pwm_ops = { .apply = pwm_take };

static unsigned int adc_counts;

static int adc_read(struct iio_dev *device, const struct iio_chan_spec *channel, int *value, int *fraction, long what)
{
	*value = adc_counts;
	return IIO_VAL_INT;
}

static const struct iio_info adc_info = { .read_raw = adc_read };
static const struct iio_chan_spec adc_channels[] = {
	{ .type = IIO_VOLTAGE, .indexed = 1, .channel = 1, .scan_index = 0,
	  .scan_type = { .sign = 'u', .realbits = 8, .storagebits = 8 } },
	{ .type = IIO_VOLTAGE, .indexed = 1, .channel = 3, .scan_index = 1, .info_mask_separate = BIT(IIO_CHAN_INFO_RAW),
	  .scan_type = { .sign = 'u', .realbits = 10, .storagebits = 16, .shift = 2, .endianness = IIO_BE } },
};
static struct iio_dev *adc;

/* Channel 1 has the sensor's start pulse, and channel 3 its pixels. */
static void stream_frames(void)
{
	for (int i = 0; i <= 3 * (PIXELS + 8) + 256 && iio_buffer_enabled(adc); i++) {
		int place = i % (PIXELS + 8);
		struct { u8 start; __be16 level; } scan = { place ? 0 : 255, cpu_to_be16(pixel_counts(place - 1) << 2) };

		iio_push_to_buffers(adc, &scan);
	}
}

static int add_adc(struct device *parent)
{
	adc = devm_iio_device_alloc(parent, 0);

	if (!adc)
		return -ENOMEM;
	adc->name = "pinion-rig";
	adc->info = &adc_info;
	adc->modes = INDIO_DIRECT_MODE;
	adc->channels = adc_channels;
	adc->num_channels = ARRAY_SIZE(adc_channels);
	return devm_iio_kfifo_buffer_setup(parent, adc, NULL) ?: devm_iio_device_register(parent, adc);
}

static int show(struct seq_file *out, void *unused)
{
	guard(spinlock_irqsave)(&lock);
	for (int i = 0; i < LINES; i++)
		seq_printf(out, "gpio %d %s\n", i, lines[i].driven);
	for (int i = 0; i < ARRAY_SIZE(chips); i++)
		if (chips[i].mask)
			seq_printf(out, "i2c %d %32phN\n", i, chips[i].registers);
	for (int i = 0; i < SELECTS; i++)
		seq_printf(out, "spi %d %u %u %*phN\n", i, selects[i].mode, selects[i].hertz, selects[i].length,
			   selects[i].bytes);
	for (int i = 0; i < CHANNELS; i++)
		seq_printf(out, "pwm %d %d %llu %llu\n", i, channels[i].enabled, channels[i].period,
			   channels[i].duty_cycle);
	return 0;
}

static void hold(unsigned int offset, bool level)
{
	struct line *line = &lines[offset];
	bool before = level_of(line);

	line->held_level = level;
	line->held = true;
	if (line->unmasked && level_of(line) != before)
		generic_handle_domain_irq_safe(gpio.irq.domain, offset);
}

static ssize_t command(struct file *file, const char __user *from, size_t length, loff_t *position)
{
	char text[64] = "";
	unsigned int a, b, c;

	if (length >= sizeof(text) || copy_from_user(text, from, length))
		return -EINVAL;
	if (sscanf(text, "pin %u %u", &a, &b) == 2 && a < LINES) {
		hold(a, b);
	} else if (sscanf(text, "join %u %u", &a, &b) == 2 && a < LINES && b < LINES) {
		lines[a].joined = &lines[b];
		lines[b].joined = &lines[a];
	} else if (sscanf(text, "forget %u", &a) == 1 && a < LINES) {
		guard(spinlock_irqsave)(&lock);
		memset(lines[a].driven, 0, HISTORY);
	} else if (sscanf(text, "adc %u", &a) == 1) {
		adc_counts = a;
	} else if (sscanf(text, "shade %u", &a) == 1) {
		shade = a;
		stream_frames();
	} else if (sscanf(text, "chip %u %u", &a, &b) == 2 && a < ARRAY_SIZE(chips)) {
		chips[a].mask = b;
	} else if (sscanf(text, "fix %u %u %u", &a, &b, &c) == 3 && a < ARRAY_SIZE(chips) && b < 256) {
		chips[a].registers[b] = c;
		chips[a].fixed[b] = true;
	} else {
		return -EINVAL;
	}
	return length;
}

static int open(struct inode *inode, struct file *file)
{
	return single_open(file, show, NULL);
}

static const struct proc_ops file_ops = {
	.proc_open = open, .proc_read = seq_read, .proc_write = command, .proc_release = single_release,
};

static int add_spi(struct device *parent)
{
	struct spi_controller *spi = devm_spi_alloc_host(parent, 0);
	int error;

	if (!spi)
		return -ENOMEM;
	spi->bus_num = 0;
	spi->num_chipselect = SELECTS;
	spi->mode_bits = SPI_MODE_X_MASK;
	spi->transfer_one = spi_move;
	spi->set_cs = spi_select;
	error = devm_spi_register_controller(parent, spi);
	for (int i = 0; i < SELECTS && !error; i++) {
		/* spidev binds only to the names on its own list. */
		struct spi_board_info info = { .modalias = "dh2228fv", .chip_select = i, .max_speed_hz = 30000000 };

		error = spi_new_device(spi, &info) ? 0 : -ENODEV;
	}
	return error;
}

/* The guest never unloads this module, so there is no exit function and nothing is undone. */
static int __init start(void)
{
	struct platform_device *board = platform_device_register_simple("pinion-rig", -1, NULL, 0);
	/* Where the device tree stands for a Pi's, the PWM chip and the pins are those that it describes. */
	struct platform_device_info info = {
		.name = "pinion-rig-pwm", .fwnode = of_fwnode_handle(of_find_node_by_path("/header/pwm@7e20c000")),
	};
	struct platform_device *timer = platform_device_register_full(&info);
	struct pwm_chip *pwm;

	if (IS_ERR(board) || IS_ERR(timer))
		return -ENODEV;
	pwm = pwmchip_alloc(&timer->dev, CHANNELS, 0);
	if (IS_ERR(pwm))
		return PTR_ERR(pwm);
	pwm->ops = &pwm_ops;
	gpio.parent = &board->dev;
	if (info.fwnode)
		gpio.label = "pinctrl-bcm2835";
	gpio_irq_chip_set_chip(&gpio.irq, &edges);
	if (!proc_create("pinion_rig", 0600, NULL, &file_ops))
		return -ENOMEM;
	return gpiochip_add_data(&gpio, NULL) ?: i2c_add_numbered_adapter(&i2c) ?: add_spi(&board->dev) ?:
	       add_adc(&board->dev) ?: pwmchip_add(pwm);
}
module_init(start);

MODULE_DESCRIPTION("Stand-in hardware for Pinion's tests");
MODULE_LICENSE("Dual MIT/GPL");
