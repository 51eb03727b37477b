/* SPDX-License-Identifier: GPL-2.0 */
/* The subcommands, and what the command line gives them. */
#ifndef PCFLCD_COMMAND_H
#define PCFLCD_COMMAND_H

#include <stdbool.h>

#define EXIT_USAGE	2
#define EXIT_UNFINISHED	3

struct arguments {
	const char *display;
	const char *lines;
	unsigned int width;
	bool svg;
	bool blink;
	bool yes;
	bool guess;
	bool find_mux;
	char **operands;	/* ends with NULL */
};

struct command {
	const char *name;
	const char *synopsis;
	const char *summary;
	const char *help;
	const char *options;	/* the letters of those that it takes */
	int min_operands;
	int max_operands;
	int (*run)(const struct arguments *args);
};

extern const struct command image_command;
extern const struct command list_command;
extern const struct command map_command;
extern const struct command scan_command;
extern const struct command show_command;

#endif
