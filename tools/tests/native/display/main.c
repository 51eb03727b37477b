// SPDX-License-Identifier: GPL-2.0
/*
 * display BLOB BENCH: keeps the files of a display in the current folder, as sysfs
 * would, with the simulator's "glass" and "state". Each line of input names a file to
 * which the bytes of "input" are written. The reply is a line: "ok", or the error.
 * The name "picture" is "elements", with the icons as the files in "leds" now say.
 *
 * display BLOB: only unpacks the blob's root into "of_node".
 */

#include <err.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display.h"

static FILE *open_file(const char *name, const char *mode)
{
	FILE *file = fopen(name, mode);

	if (!file)
		err(EXIT_FAILURE, "%s", name);
	return file;
}

static void save(const char *name, const void *bytes, size_t len)
{
	FILE *file = open_file(name, "w");

	fwrite(bytes, 1, len, file);
	fclose(file);
}

static void save_line(const char *name, const char *line)
{
	FILE *file = open_file(name, "w");

	fprintf(file, "%s\n", line);
	fclose(file);
}

static void save_content(const struct display *display)
{
	const struct pcflcd_glass *glass = &display->description.glass;
	const struct pcflcd_pixels *pixels = pcflcd_screen_get_pixels(display->screen);
	char page[PAGE_SIZE];
	FILE *file;

	unsigned long *lit __free(bitmap) = bitmap_zalloc(glass->n_elements, GFP_KERNEL);

	save("text", page, pcflcd_screen_read_text(display->screen, page));
	for (unsigned int y = 0; y < min(glass->n_lines, 16U); y++) {
		char name[16];

		sprintf(name, "line%u", y);
		save(name, page, pcflcd_screen_read_line(display->screen, y, page));
	}
	save_line("align", pcflcd_align_names[pcflcd_screen_get_align(display->screen)]);

	if (glass->matrix.width) {
		save("fb", pixels->bytes, pcflcd_pixel_bytes(pixels));
	} else {
		file = open_file("elements", "w");
		pcflcd_screen_read_elements(display->screen, lit);
		print_list(file, lit, glass->n_elements);
		fclose(file);
	}
	pcflcd_screen_put_pixels(display->screen);

	file = open_file("glass", "w");
	print_chips(file, &display->chips, print_glass);
	fclose(file);

	file = open_file("state", "w");
	print_chips(file, &display->chips, print_state);
	fclose(file);
}

/* Stores in @path the folder of an icon's LED, which is named after its "function". */
static char *led_folder(char *path, const struct pcflcd_icon *icon)
{
	char here[PATH_MAX];
	const char *function = "";
	u32 number;

	fwnode_property_read_string(icon->node, "function", &function);
	sprintf(path, "leds/%.16s::%.32s", basename(getcwd(here, sizeof(here))), function);
	if (!fwnode_property_read_u32(icon->node, "function-enumerator", &number))
		sprintf(strchr(path, '\0'), "-%u", number);

	return path;
}

static char *brightness_file(char *path, const struct pcflcd_icon *icon)
{
	return strcat(led_folder(path, icon), "/brightness");
}

static void make_leds(const struct pcflcd_glass *glass)
{
	char path[PATH_MAX];

	mkdir("leds", 0777);
	for (unsigned int i = 0; i < glass->n_icons; i++) {
		mkdir(led_folder(path, &glass->icons[i]), 0777);
		save_line(brightness_file(path, &glass->icons[i]), "0");
	}
}

static void follow_leds(struct display *display)
{
	const struct pcflcd_glass *glass = &display->description.glass;
	char path[PATH_MAX];
	unsigned int level;

	for (unsigned int i = 0; i < glass->n_icons; i++) {
		FILE *file = open_file(brightness_file(path, &glass->icons[i]), "r");

		if (fscanf(file, "%u", &level) == 1)
			pcflcd_screen_set_icon(display->screen, i, level);
		fclose(file);
	}
}

static void save_description(const struct description *description)
{
	const struct fwnode_handle *node = description->client.dev.fwnode;
	char geometry[32];

	unpack_node(node, "of_node");
	make_leds(&description->glass);
	save_line("name", chip_match(node)->name);
	snprintf(geometry, sizeof(geometry), "%ux%u", description->glass.n_columns,
		 description->glass.n_lines);
	save_line("geometry", geometry);
}

static int write_input(struct display *display, const char *name)
{
	char bytes[PAGE_SIZE + 2] = "";
	FILE *file = open_file("input", "r");
	size_t len = fread(bytes, 1, PAGE_SIZE + 1, file);

	fclose(file);
	if (!strcmp(name, "picture")) {
		follow_leds(display);
		name = "elements";
	}
	return display_write(display, name, bytes, len);
}

static void serve(struct display *display)
{
	char name[128];
	int ret = 0;

	save_description(&display->description);
	for (;;) {
		if (display->chips.error)
			errx(EXIT_FAILURE, "the simulator: %s", display->chips.error);

		save_content(display);
		puts(ret ? strerror(-ret) : "ok");
		fflush(stdout);

		if (scanf("%127s", name) != 1)
			break;
		ret = write_input(display, name);
	}
	display_free(display);
}

int main(int argc, char **argv)
{
	struct fwnode_handle *root;

	if (argc != 2 && argc != 3)
		errx(2, "usage: display BLOB [BENCH]");

	root = read_blob(argv[1]);
	if (argc == 2)
		unpack_node(root, "of_node");
	else
		serve(open_bench(root, argv[2]));
	node_free(root);

	return 0;
}
