// SPDX-License-Identifier: GPL-2.0
/* The dialogue of "pcflcd map": ask each question, read the reply and act on it. */
#include <err.h>
#include <string.h>

#include "answer-file.h"
#include "ask.h"
#include "dialogue.h"
#include "edit.h"
#include "history.h"

struct dialogue {
	const struct session *session;
	struct prompt prompt;
	struct guesser guesser;
	struct history history;
	bool question_shown;	/* the current question has been shown at least once */
	bool minus_explained;	/* the user has been told that "-" means nothing is lit */
};

/*
 * Return the number of digits in each line of the new glass. If the user gave no --lines, use
 * the line lengths in the display's current device tree node, provided that they add up to the
 * number of digits in the answers.
 */
const struct lines *session_lines(const struct session *session)
{
	if (!session->lines.count &&
	    lines_total(&session->node_lines) == answers_count_digits(session->answers))
		return &session->node_lines;

	return &session->lines;
}

static enum dialogue_status reject_reply(const struct dialogue *dialogue, const char *line,
					 const char *error)
{
	warnx("\"%.40s\": %s", line, error);
	return status_after_bad_reply(&dialogue->prompt);
}

static const char *apply_action(struct dialogue *dialogue, struct action action)
{
	const char *error = history_apply(&dialogue->history, &dialogue->guesser, action);

	if (!error)
		dialogue->question_shown = false;

	return error;
}

static enum dialogue_status handle_undo(struct dialogue *dialogue)
{
	if (!history_undo(&dialogue->history, &dialogue->guesser)) {
		warnx("there is no answer to undo");
		return status_after_bad_reply(&dialogue->prompt);
	}

	dialogue->question_shown = false;
	return STATUS_CONTINUE;
}

/* Parse @text into @answer. Return NULL, or an error message. */
static const char *parse_answer(const struct answer_set *answers, struct answer *answer,
				const char *text)
{
	const char *error = answer_parse(answer, text);

	if (!error && answers->edit)
		edit_recognise_unit(answers->edit, answer);

	return error;
}

/* Return the answer for an element such as "19.2", or one that names a part such as "2c". */
static const struct answer *find_answer(const struct answer_set *answers, const char *text)
{
	const char *rest = text;
	const unsigned int element = take_element(answers->cascade, &rest);
	struct answer part;

	if (element != PCFLCD_NO_ELEMENT && !*rest)
		return answers->by_element[element];

	return parse_answer(answers, &part, text) ? NULL : answers_find(answers, &part);
}

static enum dialogue_status handle_redo(struct dialogue *dialogue, const char *text)
{
	const struct answer *answer = find_answer(dialogue->session->answers, text);

	if (!answer) {
		warnx("redo needs an element that has an answer, as in \"redo 19.2\", %s; see %s",
		      "or the answer itself, as in \"redo 2c\"", dialogue->session->answers_path);
		return status_after_bad_reply(&dialogue->prompt);
	}

	apply_action(dialogue, (struct action){ ACTION_REDO, *answer });
	return STATUS_CONTINUE;
}

/*
 * Handle the command "done": finish, provided that the answers describe a valid glass.
 *
 * Wiring that the tool guessed is checked at the end by tests, which are yes/no questions. If
 * tests are still needed and have not begun, skip ahead to them instead of finishing. If they
 * have begun, finish with a warning.
 */
static enum dialogue_status handle_done(struct dialogue *dialogue)
{
	const struct guesser *guesser = &dialogue->guesser;

	if (!check_description(guesser->answers, session_lines(dialogue->session)))
		return status_after_bad_reply(&dialogue->prompt);
	if (!guesser->guessing || proof_first_unproved_digit(&guesser->proof) == MAX_DIGITS)
		return STATUS_DONE;

	if (guesser->question.kind == ASK_TEST) {
		warnx("the tests were cut short, so an answer may be wrong");
		return STATUS_DONE;
	}

	fputs("A few test lines check the guesses; \"done\" again skips them.\n", stderr);
	apply_action(dialogue, (struct action){ .kind = ACTION_SKIP_REST });
	return STATUS_CONTINUE;
}

/*
 * Tell the user how an answer was understood. Almost any word is accepted as an icon's
 * name, so a typing error would otherwise go unnoticed.
 */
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
		printf("  noted as a plus; if only its vertical stroke is lit, undo and use %u|\n",
		       answer->digit + 1);
}

static enum dialogue_status record_answer(struct dialogue *dialogue, const char *text)
{
	struct action action = { .kind = ACTION_ANSWER };
	const char *error = parse_answer(dialogue->session->answers, &action.answer, text);

	if (error)
		return reject_reply(dialogue, text, error);

	error = apply_action(dialogue, action);
	if (error)
		return reject_reply(dialogue, text, error);

	if (dialogue->prompt.interactive)
		acknowledge(&action.answer);
	if (dialogue->guesser.guessing && !dialogue->minus_explained && !strcmp(text, "-")) {
		fputs("  noted as nothing lit; for a minus before digit 1, answer 1-\n", stderr);
		dialogue->minus_explained = true;
	}

	return STATUS_CONTINUE;
}

/* Ask whether @text, such as "a2", was meant as the segment @suggestion or as an icon's name. */
static enum dialogue_status offer_suggestion(struct dialogue *dialogue, const char *text,
					     const char *suggestion)
{
	char typed[ANSWER_SIZE];
	const char *reply;

	/* Copy @text, because prompt_read() reuses the buffer that @text points into. */
	snprintf(typed, sizeof(typed), "%s", text);
	printf("  Did you mean %s? With n, \"%s\" is an icon. [y/n]", suggestion, typed);
	reply = prompt_read(&dialogue->prompt);
	if (!reply || !strcasecmp(reply, "quit"))
		return STATUS_QUIT;
	if (!is_yes(reply) && !is_no(reply))
		return STATUS_CONTINUE;

	return record_answer(dialogue, is_yes(reply) ? suggestion : typed);
}

static enum dialogue_status handle_element_reply(struct dialogue *dialogue, const char *line)
{
	const struct answer *last = answers_last(dialogue->session->answers);
	const unsigned int last_digit = last ? last->digit : 0;
	char suggestion[ANSWER_SIZE];

	if (dialogue->guesser.guessing && (is_yes(line) || is_no(line)))
		return reject_reply(dialogue, line,
				    "say what is lit, such as 2a, or press Enter if nothing is");

	if (dialogue->prompt.interactive && answer_suggest(line, last_digit, suggestion))
		return offer_suggestion(dialogue, line, suggestion);

	return record_answer(dialogue, line);
}

static enum dialogue_status handle_yes_no_reply(struct dialogue *dialogue, const char *line)
{
	struct answer answer;
	/*
	 * "Is the glass blank?" also takes Enter or "-" as a yes. Those replies mean
	 * "nothing is lit" for a single element, so the user is in the habit of giving them.
	 */
	const bool blank = expects_blank(&dialogue->guesser.question) &&
			   !answer_parse(&answer, line) && answer.kind == ANSWER_NOTHING;

	if (!blank && !is_yes(line) && !is_no(line))
		return reject_reply(dialogue, line, "this question takes y or n");

	apply_action(dialogue, (struct action){ .kind = is_no(line) ? ACTION_NO : ACTION_YES });
	return STATUS_CONTINUE;
}

static enum dialogue_status handle_reply(struct dialogue *dialogue, const char *line)
{
	const enum question_kind kind = dialogue->guesser.question.kind;

	if (!strcasecmp(line, "quit"))
		return STATUS_QUIT;

	if (!strcasecmp(line, "done") || (kind == ASK_NO_MORE && !*line))
		return handle_done(dialogue);

	if (!strcasecmp(line, "help") || !strcmp(line, "?")) {
		fputs(answer_help, stderr);
		return STATUS_CONTINUE;
	}

	if (!strcasecmp(line, "undo"))
		return handle_undo(dialogue);

	if (!strncasecmp(line, "redo", 4) && strchr(" \t", line[4]))
		return handle_redo(dialogue, skip_blanks(line + 4));

	if (kind == ASK_NO_MORE)
		return reject_reply(dialogue, line,
				    "every element has an answer; press Enter, or type undo, redo or quit");

	if (kind == ASK_ELEMENT)
		return handle_element_reply(dialogue, line);

	return handle_yes_no_reply(dialogue, line);
}

/* Ask the current question, handle one reply, and save the answers. */
static enum dialogue_status ask_once(struct dialogue *dialogue)
{
	const struct session *session = dialogue->session;
	const struct guesser *guesser = &dialogue->guesser;
	const bool all_answered = guesser->question.kind == ASK_NO_MORE;
	const bool interactive = dialogue->prompt.interactive;
	enum dialogue_status status;
	const char *line;

	/*
	 * If guessing is on, finish as soon as the questions run out, without waiting for
	 * Enter. If the answers do not describe a valid glass, a user at a terminal gets a
	 * prompt on the next call and can correct them.
	 */
	if (all_answered && guesser->guessing && !dialogue->question_shown) {
		dialogue->question_shown = true;
		return handle_done(dialogue);
	}

	light_question(guesser, session->lighting);
	if (interactive && !dialogue->question_shown)
		draw_question(guesser, session_lines(session));
	dialogue->question_shown = true;
	print_question(guesser, interactive);

	line = prompt_read(&dialogue->prompt);
	if (!line) {
		if (all_answered && feof(stdin) && !interactive)
			return handle_done(dialogue);
		return STATUS_QUIT;
	}

	status = handle_reply(dialogue, line);
	answers_save(session->answers, session->answers_path, "");
	return status;
}

/* Ask questions until the dialogue ends. Return STATUS_DONE if the overlay can be written. */
enum dialogue_status run_dialogue(const struct session *session)
{
	struct dialogue dialogue = { .session = session };
	enum dialogue_status status = STATUS_CONTINUE;

	prompt_open(&dialogue.prompt);
	guesser_init(&dialogue.guesser, session->answers,
		     session->guess || dialogue.prompt.interactive, lines_total(&session->lines));

	if (dialogue.prompt.interactive)
		puts(answer_help);
	if (session->resumed && session->answers->count)
		fprintf(stderr, "Resuming after the %u answers in %s.\n", session->answers->count,
			session->answers_path);
	if (session->answers->edit)
		edit_print_hints(session->answers->edit);

	while (status == STATUS_CONTINUE)
		status = ask_once(&dialogue);

	history_free(&dialogue.history);
	guesser_free(&dialogue.guesser);
	prompt_close(&dialogue.prompt);
	return status;
}
