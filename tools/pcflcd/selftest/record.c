// SPDX-License-Identifier: GPL-2.0
/*
 * Keep the answers of the last selftest for "pcflcd report". Each user has a file for each
 * display in /var/tmp, which outlasts a reboot. sudo does not change whose file it is, because
 * people often run only one of the two commands with sudo.
 */
#include <err.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "record.h"

static uid_t real_user(void)
{
	const char *before_sudo = getenv("SUDO_UID");
	unsigned int uid;

	return !geteuid() && before_sudo && parse_number(before_sudo, &uid) ? uid : geteuid();
}

static char *record_path(char *path, const struct display *display)
{
	const char *folder = getenv("PCFLCD_RECORDS");

	return make_path(path, "%s/pcflcd-selftest-%u-%s", folder ? folder : "/var/tmp",
			 real_user(), display->name);
}

void record_open(struct record *record)
{
	const time_t now = time(NULL);
	char date[32];

	record->stream = open_string(&record->text, &record->size);
	strftime(date, sizeof(date), "%F %R UTC", gmtime(&now));
	record_line(record, "%s", date);
}

void record_line(struct record *record, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vfprintf(record->stream, format, args);
	va_end(args);
	fputc('\n', record->stream);
}

/* Anyone may write to the folder, so make a new file, and never follow a link that is there. */
void record_save(struct record *record, const struct display *display)
{
	char path[PATH_MAX], temp_path[PATH_MAX];
	const int fd = mkstemp(make_path(temp_path, "%s.XXXXXX", record_path(path, display)));

	close_string(record->stream);
	if (fd < 0 || fchown(fd, real_user(), -1) ||
	    write(fd, record->text, record->size) != record->size || close(fd) ||
	    rename(temp_path, path)) {
		warn("cannot keep the answers for 'pcflcd report' in %s", path);
		unlink(temp_path);
	}
	free(record->text);
}

/* Return the text for the caller to free, or NULL if the user has no such file of their own. */
char *record_load(const struct display *display)
{
	char path[PATH_MAX];
	const int fd = open(record_path(path, display), O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
	struct stat st;
	size_t size;

	if (fd < 0)
		return NULL;
	if (!fstat(fd, &st) && S_ISREG(st.st_mode) && st.st_uid == real_user())
		return read_input(fdopen(fd, "r"), path, &size);

	close(fd);
	return NULL;
}
