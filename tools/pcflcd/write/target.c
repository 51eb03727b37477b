// SPDX-License-Identifier: GPL-2.0
/* The display that "pcflcd write" writes to, which may go away and come back. */
#include <err.h>
#include <sys/socket.h>
#include <unistd.h>

#include <linux/netlink.h>

#include "pcflcd/screen/screen.h"
#include "target.h"

/* The netlink group of the kernel's own uevents. udev repeats them in group 2. */
#define KERNEL_UEVENTS	1

static bool has_text(const struct display *display)
{
	return file_exists(display->dir, "text");
}

static const struct requirement shows_text = {
	.met = has_text,
	.unmet_message = "cannot show text",
};

/* Choose the display, and the file for @line, which is -1 for all lines. Exit on failure. */
void target_select(struct target *target, const char *name, int line)
{
	const struct display *display = &target->display;
	char path[PATH_MAX];

	*target = (struct target){ .named = name, .file = "text" };
	display_select_one(&target->display, name, &shows_text);

	if (line >= 0)
		snprintf(target->file, sizeof(target->file), "line%d", line);
	if (!file_exists(display->dir, target->file))
		errx(EXIT_FAILURE, "%s has no line %d; %s", display->name, line,
		     file_exists(display->dir, "line0") ? "lines count from 0" :
							  "its driver is too old, so reboot");
	if (access(make_path(path, "%s/%s", display->dir, target->file), W_OK))
		err(EXIT_FAILURE, "cannot write to %s (see 'pcflcd list')", path);
}

/*
 * Look for the display on its old bus. Without -d, also accept a display at the same address on
 * another bus, because a USB adapter can come back with a new bus number.
 */
static bool find_display(struct target *target)
{
	const struct display *found = NULL;
	unsigned int count;

	struct display *displays __free(kfree) = display_find_all(&count);

	for (const struct display *other = displays; other < displays + count; other++) {
		if (other->address != target->display.address ||
		    !file_exists(other->dir, target->file))
			continue;
		if (other->bus == target->display.bus || (!found && !target->named))
			found = other;
	}
	if (found)
		target->display = *found;

	return found;
}

/* Parse the display's description. Return false if the display is gone or cannot be used. */
static bool describe(struct target *target)
{
	if (!find_display(target))
		return false;

	target->described = true;
	return !display_parse(&target->description, &target->display) &&
	       !description_add_screen(&target->description);
}

/* Bring @target->description up to date, with the alignment of its screen. Return 0 or -errno. */
int target_prepare(struct target *target)
{
	char name[16];
	int align;

	if (!target->described && !describe(target))
		return -ENODEV;
	if (!read_attribute(target->display.dir, "align", name, sizeof(name)))
		return -ENODEV;

	align = match_string(pcflcd_align_names, PCFLCD_ALIGNS, name);
	if (align < 0)
		return align;

	return pcflcd_screen_set_align(target->description.screen, align);
}

/* Return 0 or -errno. */
int target_write(const struct target *target, const char *text)
{
	return try_write_attribute(target->display.dir, target->file, text);
}

/* Drop the description, because the display may come back with other glass. */
void target_forget(struct target *target)
{
	if (target->described)
		description_free(&target->description);
	target->described = false;
}

/*
 * Return a socket that tells when devices come and go, or -1 if the kernel has no networking.
 * A display that comes back is then noticed only at the next write.
 */
int uevents_open(void)
{
	const struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = KERNEL_UEVENTS };
	const int uevents = socket(AF_NETLINK, SOCK_DGRAM, NETLINK_KOBJECT_UEVENT);

	if (uevents >= 0 && bind(uevents, (const struct sockaddr *)&address, sizeof(address))) {
		close(uevents);
		return -1;
	}

	return uevents;
}

/* Read one uevent, and return true if it may be about the display. */
bool uevent_concerns(int uevents, const struct target *target)
{
	/* The first string of a uevent is like "bind@/devices/platform/i2c-1/1-0038". */
	char header[PATH_MAX] = "";

	/* An error means that uevents were lost. */
	return recv(uevents, header, sizeof(header) - 1, MSG_DONTWAIT) < 0 ||
	       !strcmp(basename(header), target->display.name);
}
