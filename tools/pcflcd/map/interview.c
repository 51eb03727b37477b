// SPDX-License-Identifier: GPL-2.0
/* The dialogue of "map": reads each reply, and does what it says. */
#include <err.h>
#include <string.h>

#include "ask.h"
#include "history.h"
#include "interview.h"
#include "survey-file.h"

struct interview {
	const struct sitting *sitting;
	struct prompt prompt;
	struct guesser guesser;
	struct history history;
	bool asked;		/* no move was made since the last turn */
	bool minus_explained;
};

/* The node's own lines stay if they are those of as many digits. */
const struct lines *sitting_lines(const struct sitting *sitting)
{
	if (!sitting->lines.count &&
	    lines_total(&sitting->present_lines) == survey_digits(sitting->survey))
		return &sitting->present_lines;

	return &sitting->lines;
}

static enum verdict refuse(const struct interview *interview, const char *line,
			   const char *complaint)
{
	warnx("\"%.40s\": %s", line, complaint);
	return refused(&interview->prompt);
}

static const char *make_move(struct interview *interview, struct move move)
{
	const char *complaint = history_make(&interview->history, &interview->guesser, move);

	interview->asked &= !!complaint;
	return complaint;
}

static enum verdict take_back(struct interview *interview)
{
	if (!history_undo(&interview->history, &interview->guesser)) {
		warnx("there is no answer to undo");
		return refused(&interview->prompt);
	}

	interview->asked = false;
	return GO_ON;
}

static enum verdict ask_again(struct interview *interview, const char *text)
{
	const struct survey *survey = interview->sitting->survey;
	unsigned int element = take_element(survey->cascade, &text);

	if (element == PCFLCD_NO_ELEMENT || *text || !survey->known[element]) {
		warnx("redo takes an OUTPUT.BACKPLANE that has an answer; see %s",
		      interview->sitting->path);
		return refused(&interview->prompt);
	}

	make_move(interview, (struct move){ MOVE_FORGET, *survey->known[element] });
	return GO_ON;
}

static enum verdict finish(struct interview *interview)
{
	const struct guesser *guesser = &interview->guesser;

	if (!check_description(guesser->survey, sitting_lines(interview->sitting)))
		return refused(&interview->prompt);
	if (!guesser->guessing || proof_open_digit(&guesser->proof) == MAX_DIGITS)
		return FINISH;

	if (guesser->question.kind == ASK_TEST) {
		warnx("the test lines were cut short, so a guess may be wrong");
		return FINISH;
	}

	fputs("A few test lines check the guesses; \"done\" again skips them.\n", stderr);
	make_move(interview, (struct move){ .kind = MOVE_SKIP_REST });
	return GO_ON;
}

/* Any word names an icon, so a person has to see what was made of it. */
static void acknowledge(const struct answer *answer)
{
	if (*answer->unit)
		printf("  noted as a unit of line %u, the icon \"%s\"\n", answer->line + 1,
		       answer->icon);
	else if (answer->kind == ANSWER_ICON && answer->step > 1)
		printf("  noted as step %u of the bar \"%s\"\n", answer->step, answer->icon);
	else if (answer->kind == ANSWER_ICON)
		printf("  noted as the icon \"%s\"\n", answer->icon);
	else if (answer->segments == ANSWER_MARK(MARK_PLUS))
		printf("  noted as a plus; if its bar is the minus, undo and answer %u|\n",
		       answer->digit + 1);
}

static enum verdict take_answer(struct interview *interview, const char *text)
{
	struct move move = { .kind = MOVE_TELL };
	const char *complaint = answer_parse(&move.answer, text) ?: make_move(interview, move);

	if (complaint)
		return refuse(interview, text, complaint);

	if (interview->prompt.interactive)
		acknowledge(&move.answer);
	if (interview->guesser.guessing && !interview->minus_explained && !strcmp(text, "-")) {
		fputs("  noted as nothing; a minus before digit 1 is 1-\n", stderr);
		interview->minus_explained = true;
	}

	return GO_ON;
}

static enum verdict ask_about_slip(struct interview *interview, const char *text, const char *meant)
{
	char typed[ANSWER_SIZE];
	const char *reply;

	/* The reply takes the place of @text. */
	snprintf(typed, sizeof(typed), "%s", text);
	printf("  Did you mean %s? With n, \"%s\" is an icon. [y/n]", meant, typed);
	reply = prompt_read(&interview->prompt);
	if (!reply || !strcasecmp(reply, "quit"))
		return STOP;
	if (!is_yes(reply) && !is_no(reply))
		return GO_ON;

	return take_answer(interview, is_yes(reply) ? meant : typed);
}

static enum verdict take_name(struct interview *interview, const char *line)
{
	const struct answer *last = survey_last(interview->sitting->survey);
	char meant[ANSWER_SIZE];

	if (interview->guesser.guessing && (is_yes(line) || is_no(line)))
		return refuse(interview, line, "say what is lit, such as 2a; Enter is nothing");

	if (interview->prompt.interactive && answer_slip(line, last ? last->digit : 0, meant))
		return ask_about_slip(interview, line, meant);

	return take_answer(interview, line);
}

static enum verdict take_judgement(struct interview *interview, const char *line)
{
	struct answer answer;
	/* Someone who has been passing over dead outputs goes on in the same way. */
	const bool blank = expects_blank(&interview->guesser.question) &&
			   !answer_parse(&answer, line) && answer.kind == ANSWER_NOTHING;

	if (!blank && !is_yes(line) && !is_no(line))
		return refuse(interview, line, "this question takes y or n");

	make_move(interview, (struct move){ .kind = is_no(line) ? MOVE_NO : MOVE_YES });
	return GO_ON;
}

static enum verdict obey(struct interview *interview, const char *line)
{
	const enum question_kind kind = interview->guesser.question.kind;

	if (!strcasecmp(line, "quit"))
		return STOP;

	if (!strcasecmp(line, "done") || (kind == ASK_NO_MORE && !*line))
		return finish(interview);

	if (!strcasecmp(line, "help") || !strcmp(line, "?")) {
		fputs(answer_help, stderr);
		return GO_ON;
	}

	if (!strcasecmp(line, "undo"))
		return take_back(interview);

	if (!strncasecmp(line, "redo", 4) && strchr(" \t", line[4]))
		return ask_again(interview, skip_blanks(line + 4));

	if (kind == ASK_NO_MORE)
		return refuse(interview, line, "every element has its answer");

	return kind == ASK_ELEMENT ? take_name(interview, line) : take_judgement(interview, line);
}

static enum verdict take_turn(struct interview *interview)
{
	const struct sitting *sitting = interview->sitting;
	const struct guesser *guesser = &interview->guesser;
	const bool over = guesser->question.kind == ASK_NO_MORE;
	const bool interactive = interview->prompt.interactive;
	enum verdict verdict;
	const char *line;

	/* The tests were the last word, unless the answers make no glass. */
	if (over && guesser->guessing && !interview->asked) {
		interview->asked = true;
		return finish(interview);
	}

	ask_glass(guesser, sitting->lamp);
	if (interactive && !interview->asked)
		ask_picture(guesser, sitting_lines(sitting));
	interview->asked = true;
	ask_words(guesser, interactive);

	line = prompt_read(&interview->prompt);
	if (!line)
		return over && feof(stdin) && !interactive ? finish(interview) : STOP;

	verdict = obey(interview, line);
	survey_save(sitting->survey, sitting->path);
	return verdict;
}

enum verdict hold_interview(const struct sitting *sitting)
{
	struct interview interview = { .sitting = sitting };
	enum verdict verdict = GO_ON;

	prompt_open(&interview.prompt);
	guesser_init(&interview.guesser, sitting->survey,
		     sitting->guess || interview.prompt.interactive, lines_total(&sitting->lines));

	if (interview.prompt.interactive)
		puts(answer_help);
	if (sitting->survey->count)
		fprintf(stderr, "Going on after the %u answers in %s.\n", sitting->survey->count,
			sitting->path);

	while (verdict == GO_ON)
		verdict = take_turn(&interview);

	history_free(&interview.history);
	guesser_free(&interview.guesser);
	prompt_close(&interview.prompt);
	return verdict;
}
