// SPDX-License-Identifier: GPL-2.0
/* The entry point of the pcflcd command: parse the command line and run a subcommand. */
#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "terminal.h"
#include "util.h"

static const struct command *const commands[] = {
	&list_command,
	&selftest_command,
	&report_command,
	&write_command,
	&scan_command,
	&import_command,
	&check_command,
	&preview_command,
	&attach_command,
	&detach_command,
	&map_command,
	&image_command,
	&show_command,
};

/* The + keeps getopt_long() from reordering the arguments. */
#define SHORT_OPTIONS	"+B:bC:c:d:EeghL:l:mo:Rr::Ssw:y"

static const struct option options[] = {
	{ "backplanes", required_argument, NULL, 'B' },
	{ "blink", no_argument, NULL, 'b' },
	{ "cell", required_argument, NULL, 'C' },
	{ "chip", required_argument, NULL, 'c' },
	{ "display", required_argument, NULL, 'd' },
	{ "edit", no_argument, NULL, 'E' },
	{ "elements", no_argument, NULL, 'e' },
	{ "find-mux", no_argument, NULL, 'm' },
	{ "guess", no_argument, NULL, 'g' },
	{ "help", no_argument, NULL, 'h' },
	{ "letters", required_argument, NULL, 'L' },
	{ "line", required_argument, NULL, 'l' },
	{ "lines", required_argument, NULL, 'l' },
	{ "outputs", required_argument, NULL, 'o' },
	{ "restore", no_argument, NULL, 'R' },
	{ "save", no_argument, NULL, 'S' },
	{ "scroll", optional_argument, NULL, 'r' },
	{ "svg", no_argument, NULL, 's' },
	{ "width", required_argument, NULL, 'w' },
	{ "yes", no_argument, NULL, 'y' },
	{ }
};

static void print_overview(FILE *out)
{
	fputs("Usage: pcflcd COMMAND [OPTION]... [ARGUMENT]...\n", out);
	fputs("       pcflcd --version\n", out);
	fputs("Find, describe and write to the LCDs of the pcflcd drivers.\n\n", out);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(out, "  %-8s %s\n", commands[i]->name, commands[i]->summary);
	fputs("\nFor details, see 'pcflcd help COMMAND' or 'man pcflcd'.\n", out);
}

static void print_usage(FILE *out, const struct command *command)
{
	fprintf(out, "Usage: pcflcd %s%s\n", command->name, command->synopsis);
}

static void print_help(const struct command *command)
{
	print_usage(stdout, command);
	printf("%s.\n\n%s", command->summary, command->help);
}

static int usage_error(const struct command *command)
{
	print_usage(stderr, command);
	fprintf(stderr, "For details, see 'pcflcd %s --help'.\n", command->name);
	return EXIT_USAGE;
}

/* Return true for an argument that starts with a dash but is text, such as -12.5 or --:--. */
static bool is_text_with_dash(const char *argument)
{
	return *argument == '-' && strcmp(argument, "--") &&
	       !isalpha(argument[strspn(argument, "-")]);
}

static void append(const char **list, const char *word)
{
	while (*list)
		list++;
	*list = word;
}

static void store_option(struct arguments *args, int option)
{
	switch (option) {
	case 'B':
		args->backplanes = optarg;
		break;
	case 'b':
		args->blink = true;
		break;
	case 'C':
		append(args->cells, optarg);
		break;
	case 'c':
		args->chip = optarg;
		break;
	case 'd':
		args->display = optarg;
		break;
	case 'E':
		args->edit = true;
		break;
	case 'e':
		args->elements = true;
		break;
	case 'g':
		args->guess = true;
		break;
	case 'L':
		args->letters = optarg;
		break;
	case 'l':
		args->lines = optarg;
		break;
	case 'm':
		args->find_mux = true;
		break;
	case 'o':
		args->outputs = optarg;
		break;
	case 'R':
		args->restore = true;
		break;
	case 'r':
		args->scroll = true;
		args->step_ms = optarg;
		break;
	case 'S':
		args->save = true;
		break;
	case 's':
		args->svg = true;
		break;
	case 'w':
		if (!parse_number(optarg, &args->width) ||
		    args->width < MIN_COLUMNS || args->width > MAX_COLUMNS)
			errx(EXIT_USAGE, "the width must be %u to %u, not \"%s\"", MIN_COLUMNS,
			     MAX_COLUMNS, optarg);
		break;
	case 'y':
		args->yes = true;
		break;
	}
}

static int run(const struct command *command, int argc, char **argv)
{
	const char **operands __free(kfree) = xcalloc(argc, sizeof(*operands));
	const char **cells __free(kfree) = xcalloc(argc, sizeof(*cells));
	struct arguments args = { .operands = operands, .cells = cells };
	int count = 0;

	for (optind = 2; optind < argc;) {
		int option;

		if (*argv[optind] != '-' || is_text_with_dash(argv[optind])) {
			operands[count++] = argv[optind++];
			continue;
		}

		option = getopt_long(argc, argv, SHORT_OPTIONS, options, NULL);
		/* getopt_long() has reached "--", after which there are no options. */
		if (option == -1)
			break;
		if (option == '?')
			return usage_error(command);
		if (option == 'h') {
			print_help(command);
			return EXIT_SUCCESS;
		}
		if (!strchr(command->options, option)) {
			warnx("%s has no option -%c", command->name, option);
			return usage_error(command);
		}

		store_option(&args, option);
	}
	while (optind < argc)
		operands[count++] = argv[optind++];

	if (count < command->min_operands) {
		warnx("%s lacks an argument", command->name);
		return usage_error(command);
	}
	if (count > command->max_operands) {
		warnx("unexpected argument \"%s\"", operands[command->max_operands]);
		return usage_error(command);
	}

	return command->run(&args);
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i]->name))
			return commands[i];

	errx(EXIT_USAGE, "there is no command \"%s\"; see 'pcflcd --help'", name);
}

static bool asks_for_help(const char *word)
{
	return !strcmp(word, "--help") || !strcmp(word, "-h") || !strcmp(word, "help");
}

static int dispatch(int argc, char **argv)
{
	if (argc < 2) {
		print_overview(stderr);
		return EXIT_USAGE;
	}

	if (asks_for_help(argv[1])) {
		if (argc > 2 && !asks_for_help(argv[2]))
			print_help(find_command(argv[2]));
		else
			print_overview(stdout);
		return EXIT_SUCCESS;
	}

	if (!strcmp(argv[1], "--version")) {
		puts("pcflcd " PCFLCD_VERSION);
		return EXIT_SUCCESS;
	}

	return run(find_command(argv[1]), argc, argv);
}

int main(int argc, char **argv)
{
	int status = dispatch(argc, argv);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write the output");

	return status;
}
