// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the system calls that a shell cannot, on one device that stays open
 * between them. Reads a command a line, and answers each with a line: "ok", a
 * value, or the name of an error.
 */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <setjmp.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <linux/fb.h>
#include <linux/gpio.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define BUSY_PAUSE_MS		20

struct arguments {
	char word[256];
	unsigned long first, second;	/* the words as numbers */
};

static int device = -1, lines = -1;
static __u8 *map;
static size_t map_size;
static bool changes_depth;
static char answer[256];
static sigjmp_buf bus_error;

static int do_open(const struct arguments *args)
{
	device = open(args->word, strcmp(args->word, "/dev/lcd") ? O_RDWR : O_WRONLY);
	return device;
}

static int do_close(const struct arguments *)
{
	return close(device);
}

static int do_write(const struct arguments *args)
{
	return write(device, args->word, strlen(args->word));
}

static int do_fsync(const struct arguments *)
{
	return fsync(device);
}

static int fb_info(const struct arguments *)
{
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;

	if (ioctl(device, FBIOGET_VSCREENINFO, &var) || ioctl(device, FBIOGET_FSCREENINFO, &fix))
		return -1;
	return sprintf(answer, "%ux%u of %ux%u at %u, %u bit, %s, %u a line", var.xres, var.yres,
		       var.xres_virtual, var.yres_virtual, var.yoffset, var.bits_per_pixel,
		       fix.visual == FB_VISUAL_MONO10 ? "MONO10" : "not MONO10", fix.line_length);
}

static int fb_blank(const struct arguments *args)
{
	return ioctl(device, FBIOBLANK, args->first);
}

static int fb_pan(const struct arguments *args)
{
	struct fb_var_screeninfo var;

	if (ioctl(device, FBIOGET_VSCREENINFO, &var))
		return -1;
	var.yoffset = args->first;
	var.xoffset = args->second;
	return ioctl(device, FBIOPAN_DISPLAY, &var);
}

static int fb_mode(const struct arguments *args)
{
	struct fb_var_screeninfo var;

	if (ioctl(device, FBIOGET_VSCREENINFO, &var))
		return -1;
	var.xres = args->first;
	var.xres_virtual = args->first;
	var.bits_per_pixel = args->second;
	return ioctl(device, FBIOPUT_VSCREENINFO, &var);
}

static int fb_depth(const struct arguments *args)
{
	struct fb_var_screeninfo var;

	if (ioctl(device, FBIOGET_VSCREENINFO, &var))
		return -1;
	var.bits_per_pixel = args->first;
	var.activate = args->second;
	return ioctl(device, FBIOPUT_VSCREENINFO, &var);
}

static int fb_map(const struct arguments *args)
{
	map_size = args->first;
	map = mmap(NULL, map_size, PROT_READ | PROT_WRITE, MAP_SHARED, device, 0);
	return map == MAP_FAILED ? -1 : 0;
}

static int fb_unmap(const struct arguments *args)
{
	return munmap(map + args->first, args->second ? args->second : map_size);
}

static int fb_poke(const struct arguments *args)
{
	map[args->first] = args->second;
	return 0;
}

static int fb_peek(const struct arguments *args)
{
	return sprintf(answer, "0x%02x", map[args->first]);
}

/* Copies a file into the mapping. */
static int fb_paint(const struct arguments *args)
{
	FILE *file = fopen(args->word, "r");
	int byte;

	if (!file)
		return -1;
	for (size_t n = 0; n < map_size && (byte = getc(file)) != EOF; n++)
		map[n] = byte;
	return fclose(file);
}

/* Requests the first 32 lines of the chip; bit n of a value is line n. */
static int gpio_request(unsigned int flags, unsigned long values)
{
	struct gpio_v2_line_request request = {
		.consumer = "exercise",
		.num_lines = 32,
		.config.flags = flags,
	};

	if (flags == GPIO_V2_LINE_FLAG_OUTPUT)
		request.config.attrs[request.config.num_attrs++] =
			(struct gpio_v2_line_config_attribute) {
				.attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES,
				.attr.values = values,
				.mask = UINT32_MAX,
			};

	for (unsigned int n = 0; n < request.num_lines; n++)
		request.offsets[n] = n;
	if (ioctl(device, GPIO_V2_GET_LINE_IOCTL, &request))
		return -1;
	lines = request.fd;
	return 0;
}

static int gpio_outputs(const struct arguments *args)
{
	return gpio_request(GPIO_V2_LINE_FLAG_OUTPUT, args->first);
}

static int gpio_inputs(const struct arguments *)
{
	return gpio_request(GPIO_V2_LINE_FLAG_INPUT, 0);
}

static int gpio_count(const struct arguments *)
{
	struct gpiochip_info info;

	if (ioctl(device, GPIO_GET_CHIPINFO_IOCTL, &info))
		return -1;
	return sprintf(answer, "%u", info.lines);
}

static int gpio_set(const struct arguments *args)
{
	struct gpio_v2_line_values values = { .mask = args->first, .bits = args->second };

	return ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
}

static int gpio_get(const struct arguments *)
{
	struct gpio_v2_line_values values = { .mask = UINT32_MAX };

	if (ioctl(lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		return -1;
	return sprintf(answer, "0x%08llx", values.bits);
}

static void on_bus_error(int)
{
	siglongjmp(bus_error, 1);
}

/* A mapping whose device is gone may raise SIGBUS, which is no fault of the driver. */
static void scribble(unsigned int round)
{
	if (!sigsetjmp(bus_error, 1))
		map[round * 37 % map_size] = round;
}

/* Draws at the next depth, through a mapping that lasts no longer than that. */
static void change_depth(unsigned int round)
{
	static const unsigned int depths[] = { 32, 1, 16, 24, 8 };
	struct arguments args = { .first = depths[round % ARRAY_SIZE(depths)] };

	fb_depth(&args);
	args.first = 64;
	if (!fb_map(&args)) {
		scribble(round);
		munmap(map, map_size);
	}
	map = NULL;
}

static void use_device(unsigned int round)
{
	struct arguments args = { .first = UINT32_MAX, .second = round };

	if (lines >= 0) {
		gpio_set(&args);
		gpio_get(&args);
	} else if (map || changes_depth) {
		(changes_depth ? change_depth : scribble)(round);
		sprintf(args.word, "%u", round);
		lseek(device, 0, SEEK_SET);
		do_write(&args);
		args.first = round % 2 ? FB_BLANK_UNBLANK : FB_BLANK_NORMAL;
		fb_blank(&args);
		fb_pan(&(struct arguments) { });
		fsync(device);
	} else if (lseek(device, 0, SEEK_SET)) {
		/* Only /dev/lcd cannot seek. */
		sprintf(args.word, "\e[H%u.\e[L%c", round, "+-Cc"[round % 4]);
		do_write(&args);
	} else {
		/* Too long for the line every other time: it scrolls, or is refused. */
		sprintf(args.word, "%0*u", round % 2 ? 8 : 2, round % 100);
		do_write(&args);
	}
}

/* Answers, then uses what is open in every way until its input ends. Errors are expected. */
static int busy(const struct arguments *)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	unsigned int round = 0;

	signal(SIGBUS, on_bus_error);
	use_device(round++);
	puts("ok");
	do {
		use_device(round++);
	} while (!poll(&input, 1, BUSY_PAUSE_MS));
	use_device(round);
	*answer = '\0';
	return 0;
}

static int keep_changing_depth(const struct arguments *)
{
	changes_depth = true;
	return 0;
}

static const struct command {
	const char *name;
	int (*run)(const struct arguments *args);
} commands[] = {
	{ "open", do_open },		/* PATH */
	{ "close", do_close },
	{ "write", do_write },		/* WORD */
	{ "fsync", do_fsync },
	{ "info", fb_info },
	{ "blank", fb_blank },		/* LEVEL */
	{ "pan", fb_pan },		/* Y [X] */
	{ "mode", fb_mode },		/* WIDTH DEPTH */
	{ "depth", fb_depth },		/* DEPTH [ACTIVATE] */
	{ "depths", keep_changing_depth },	/* while busy */
	{ "map", fb_map },		/* SIZE */
	{ "unmap", fb_unmap },		/* [OFFSET SIZE] */
	{ "poke", fb_poke },		/* OFFSET BYTE */
	{ "peek", fb_peek },		/* OFFSET */
	{ "paint", fb_paint },		/* FILE */
	{ "lines", gpio_count },
	{ "outputs", gpio_outputs },	/* VALUES */
	{ "inputs", gpio_inputs },
	{ "set", gpio_set },		/* MASK VALUES */
	{ "get", gpio_get },
	{ "busy", busy },
};

static void obey(const char *line)
{
	char name[16] = "", second[32] = "";
	struct arguments args = { };

	if (sscanf(line, "%15s %255s %31s", name, args.word, second) < 1)
		return;
	args.first = strtoul(args.word, NULL, 0);
	args.second = strtoul(second, NULL, 0);

	for (size_t n = 0; n < ARRAY_SIZE(commands); n++) {
		if (strcmp(name, commands[n].name))
			continue;
		snprintf(answer, sizeof(answer), "ok");
		if (commands[n].run(&args) < 0)
			puts(strerrorname_np(errno));
		else if (*answer)
			puts(answer);
		return;
	}
	puts("no such command");
}

int main(void)
{
	char line[512];

	/* The end of another one's pipe would keep that one waiting. */
	closefrom(STDERR_FILENO + 1);
	setlinebuf(stdout);
	while (fgets(line, sizeof(line), stdin))
		obey(line);
	return 0;
}
