/* SPDX-License-Identifier: GPL-2.0 */
/* The subcommands, and the parsed command line that each of them receives. */
#ifndef PCFLCD_COMMAND_H
#define PCFLCD_COMMAND_H

#include <stdbool.h>

#define EXIT_USAGE	2
#define EXIT_UNFINISHED	3

struct arguments {
	const char *display;
	const char *lines;	/* the value of --lines or --line */
	const char *step_ms;	/* the value of --scroll, which may have none */
	const char *chip;
	const char *outputs;
	const char *backplanes;
	const char *letters;
	const char **cells;	/* the value of each --cell, NULL-terminated */
	unsigned int width;
	bool svg;
	bool elements;
	bool blink;
	bool yes;
	bool edit;
	bool guess;
	bool find_mux;
	bool save;
	bool restore;
	bool scroll;
	const char **operands;	/* the arguments that are not options, NULL-terminated */
};

struct command {
	const char *name;
	const char *synopsis;
	const char *summary;
	const char *help;
	const char *options;	/* the short options that the command accepts, such as "bdsw" */
	int min_operands;
	int max_operands;
	int (*run)(const struct arguments *args);
};

extern const struct command attach_command;
extern const struct command check_command;
extern const struct command detach_command;
extern const struct command image_command;
extern const struct command import_command;
extern const struct command list_command;
extern const struct command map_command;
extern const struct command preview_command;
extern const struct command report_command;
extern const struct command scan_command;
extern const struct command selftest_command;
extern const struct command show_command;
extern const struct command write_command;

#endif
