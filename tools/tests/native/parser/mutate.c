// SPDX-License-Identifier: GPL-2.0
/*
 * mutate BLOB BENCH SEED COUNT [--print]
 *
 * Makes COUNT randomly damaged copies (mutants) of the description in the test bench
 * BENCH. The parser must either refuse a mutant with a message, or return a glass that
 * is safe to use. With --print, each mutant is only printed as source, followed by a NUL.
 */

#include <err.h>

#include "../display/display.h"
#include "description/write.h"

#define MAX_CELLS	64
#define MAX_NODES	256
#define PICK(array)	({ __auto_type array_ = &(array); \
			   (*array_)[random_below(ARRAY_SIZE(*array_))]; })

/* The properties of the bindings that can change what the parser does */
static const char *const properties[] = {
	"reg", "status", "clocks", "gpio-controller", "gpio-hog", "backlight", "backlight-gpios",
	"nxp,mux-rate", "nxp,bias", "nxp,cascade", "nxp,subaddresses", "nxp,power-saving",
	"nxp,avoid-clock-stretch", "nxp,line-lengths", "nxp,text-align", "nxp,boot-text",
	"display-width-chars", "display-height-chars", "segments", "colon", "minus", "plus",
	"leading-point", "nxp,repeat", "nxp,stride", "nxp,unit", "nxp,line", "width", "height",
	"nxp,columns", "nxp,rows", "nxp,flip-x", "nxp,flip-y", "rotation", "nxp,elements",
};

static const char *const children[] = {
	"digits", "leds", "units", "matrix", "digit@1", "led@1,1",
};

static const char *const strings[] = {
	"", " ", "okay", "disabled", "left", "right", "°C", "\xb0", "\xe2\x82", "123456789", "-.1",
	"1\n2\n3", "%s%n",
};

/* Values at the limits that the bindings set, and just beyond those limits */
static const u32 numbers[] = {
	0, 1, 2, 3, 4, 7, 8, 15, 16, 24, 31, 32, 39, 40, 90, 255, 256, 270, 1023, 1024, 1279, 1280,
	0xffff, 0x10000, INT_MAX, INT_MAX + 1U, -4, -1,
};

static struct fwnode_handle *nodes[MAX_NODES];
static unsigned int n_nodes;

static struct fwnode_handle *add_node(struct fwnode_handle *parent, const char *name)
{
	struct fwnode_handle *node = node_add(parent, name);

	if (n_nodes < MAX_NODES)
		nodes[n_nodes++] = node;
	return node;
}

static void copy_properties(struct fwnode_handle *to, const struct fwnode_handle *from)
{
	for (const struct property *item = from->properties; item; item = item->next)
		node_set(to, item->name, item->value, item->length);
}

static struct fwnode_handle *copy_tree(struct fwnode_handle *parent,
				       const struct fwnode_handle *from)
{
	struct fwnode_handle *node = add_node(parent, from->name);

	copy_properties(node, from);
	for (const struct fwnode_handle *child = from->child; child; child = child->sibling)
		copy_tree(node, child);
	return node;
}

/*
 * Pick a property to damage. Prefer a property that @node has, because the parser
 * refuses or ignores most others straight away.
 */
static const char *pick_property(const struct fwnode_handle *node)
{
	const char *name = PICK(properties);

	for (unsigned int tries = random_below(64); tries && !node_property(node, name); tries--)
		name = PICK(properties);
	return name;
}

static void change_cells(struct fwnode_handle *node, const char *name)
{
	unsigned int count = min(max(fwnode_property_count_u32(node, name), 0), MAX_CELLS - 2);
	u32 cells[MAX_CELLS] = { }, *cell;

	fwnode_property_read_u32_array(node, name, cells, count);
	if (!count || !random_below(4))
		count = max((int)(count + random_below(5)) - 2, 0);

	cell = &cells[random_below(count)];
	*cell = random_below(2) ? PICK(numbers) : *cell + random_below(9) - 4;
	node_set_cells(node, name, cells, count);
}

static void mutate(void)
{
	struct fwnode_handle *node = nodes[random_below(2) ? random_below(n_nodes) : 0];
	const struct fwnode_handle *other = nodes[random_below(n_nodes)];
	const char *name = pick_property(node), *string = PICK(strings);

	switch (random_below(8)) {
	case 0:
		node_remove(node, name);
		break;
	case 1:
		/* One string in four loses its terminating NUL. */
		node_set(node, name, string, strlen(string) + !!random_below(4));
		break;
	case 2:
		copy_properties(add_node(node, PICK(children)), other);
		break;
	default:
		change_cells(node, name);
	}
}

/*
 * Light the icons, write text and send the frame, so that the sanitizers watch the text
 * engine, the screen and the planner at work on the mutant's glass.
 */
static void use_display(struct display *display)
{
	static const char *const writes[][2] = {
		{ "text", "1" }, { "lcd", "-8.8:8 °C\n+.5\n" }, { "align", "right" },
		{ "lcd", "\f-12345.6789°C" }, { "linedisp.0/message", "1.2.3.4.5.6.7.8.9 10 11" },
		{ "linedisp.0/scroll_step_ms", "1" },
	};
	const struct pcflcd_glass *glass = &display->description.glass;

	for (unsigned int i = 0; i < glass->n_icons; i++)
		pcflcd_screen_set_icon(display->screen, i, U8_MAX);
	for (unsigned int i = 0; glass->n_positions && i < ARRAY_SIZE(writes); i++)
		display_write(display, writes[i][0], writes[i][1], strlen(writes[i][1]));
	display_send(display);
}

static struct fwnode_handle *make_mutant(const struct fwnode_handle *source, unsigned int seed)
{
	struct fwnode_handle *node;

	random_seed(seed);
	n_nodes = 0;
	node = copy_tree(NULL, source);
	for (unsigned int changes = 1 + random_below(3); changes; changes--)
		mutate();

	return node;
}

static void print_mutant(const struct description *original, unsigned int seed)
{
	struct fwnode_handle *node = make_mutant(original->client.dev.fwnode, seed);

	write_node(stdout, node, 1);
	putchar('\0');
	node_free(node);
}

/* Probe the mutant of @original that @seed selects. Return true if the probe accepts it. */
static bool try_mutant(const struct description *original, unsigned int seed)
{
	const struct fwnode_handle *source = original->client.dev.fwnode;
	struct display *display = xcalloc(1, sizeof(*display));
	const char *message = display->description.client.dev.message;
	struct fwnode_handle *node = make_mutant(source, seed);
	int ret;

	ret = display_probe(display, chip_match(source), original->client.addr, node);
	if (!ret)
		use_display(display);
	else if (ret != -EINVAL || !strstr(message, ": "))
		errx(EXIT_FAILURE, "seed %u: error %d with the message \"%s\"", seed, ret, message);

	display_free(display);
	node_free(node);
	return !ret;
}

int main(int argc, char **argv)
{
	unsigned int first, count, accepted = 0;
	struct fwnode_handle *root;
	struct display *original;

	if (argc != 5 && argc != 6)
		errx(2, "usage: mutate BLOB BENCH SEED COUNT [--print]");

	root = read_blob(argv[1]);
	original = open_bench(root, argv[2]);
	count = atoi(argv[4]);
	first = atoi(argv[3]) * count;
	for (unsigned int seed = first; seed < first + count; seed++) {
		if (argv[5])
			print_mutant(&original->description, seed);
		else
			accepted += try_mutant(&original->description, seed);
	}
	display_free(original);
	node_free(root);
	if (argv[5])
		return 0;

	/* Fail if nearly all mutants are accepted or nearly all refused: that tests too little. */
	printf("%u of %u are accepted\n", accepted, count);
	return accepted < count / 50 || accepted > count - count / 50;
}
