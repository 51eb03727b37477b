// SPDX-License-Identifier: GPL-2.0
/*
 * kmsg FILE: for each line on standard input, appends the kernel's new messages
 * to FILE and answers with an empty line. The shell cannot read /dev/kmsg, and
 * dmesg is slow.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static void copy_new_messages(int log, int copy)
{
	char record[8192];
	ssize_t length;

	while ((length = read(log, record, sizeof(record) - 1)) > 0) {
		const char *message;

		record[length] = '\0';
		message = strchr(record, ';') + 1;
		dprintf(copy, "%.*s\n", (int)strcspn(message, "\n"), message);
	}
	if (errno != EAGAIN)
		err(1, "reading the kernel's log");
}

int main(int argc, char **argv)
{
	int log, copy;

	if (argc != 2)
		errx(2, "usage: kmsg FILE");

	closefrom(STDERR_FILENO + 1);
	log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	copy = open(argv[1], O_WRONLY | O_CREAT | O_TRUNC | O_APPEND, 0644);
	if (log < 0 || copy < 0 || lseek(log, 0, SEEK_END) < 0)
		err(1, "open");

	setlinebuf(stdout);
	while (getchar() != EOF) {
		copy_new_messages(log, copy);
		putchar('\n');
	}
	return 0;
}
