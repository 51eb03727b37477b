// SPDX-License-Identifier: GPL-2.0
/* pcflcd detach: remove a display that "pcflcd attach" made, and its saved description. */
#include <err.h>
#include <unistd.h>

#include "attached.h"
#include "bus.h"
#include "command.h"
#include "display.h"
#include "saved.h"

static int detach(const struct arguments *args)
{
	const char *name = args->operands[0];
	bool was_attached, was_saved;
	struct display display;
	char path[PATH_MAX];

	if (!display_init_by_name(&display, name))
		errx(EXIT_USAGE, "a display's name is like 1-0038, not \"%s\"", name);

	attached_begin(false);
	was_saved = !unlink(saved_path(path, display.bus, display.address));
	if (!was_saved && errno != ENOENT)
		err(EXIT_FAILURE, "cannot remove %s", path);

	was_attached = attached_remove(display.name);
	if (!file_exists(bus_folder(path, display.bus), ".") && any_saved())
		errx(EXIT_FAILURE, "bus %u is gone, so it is unknown whether %s is saved. %s",
		     display.bus, display.name, "If it is, delete its file in " SAVED_FOLDER);
	if (!was_attached && !was_saved)
		errx(EXIT_FAILURE, "%s %s", display.name, file_exists(display.dir, ".") ?
		     "was not made by 'pcflcd attach', so it stays" :
		     "is not attached or saved; see 'pcflcd list'");

	return EXIT_SUCCESS;
}

const struct command detach_command = {
	.name = "detach",
	.synopsis = " DISPLAY",
	.summary = "Remove an attached display, and its saved description",
	.help = "DISPLAY is the name that 'pcflcd attach' printed, such as 1-0038. If its\n"
		"adapter is unplugged, delete its file in " SAVED_FOLDER " instead.\n",
	.options = "",
	.min_operands = 1,
	.max_operands = 1,
	.run = detach,
};
