// SPDX-License-Identifier: GPL-2.0
/*
 * Which question to ask next, and what follows from its answer.
 *
 * Elements are asked for one by one until there is something to guess. A guess is a
 * picture, and takes a yes or a no. After a no, parts of that picture find where the
 * guess goes wrong, and from there it is one by one again. Test lines at the end prove
 * what was guessed.
 */
#include <stdlib.h>
#include <string.h>

#include "guess.h"
#include "pattern.h"

/* Glass with no pattern may cost one question in so many for guesses that fail. */
#define ELEMENTS_PER_SPARE_QUESTION	40
/* These answers in a row make a guess no hunch: they are more than one output's. */
#define STRONG_EVIDENCE		6
/* Fewer are as quickly asked for. */
#define MIN_CLAIMS		3

bool expects_blank(const struct question *question)
{
	for (unsigned int i = 0; i < question->count; i++)
		if (is_visible(&question->claims[i]))
			return false;

	return true;
}

static bool is_unanswered(const struct guesser *guesser, unsigned int element)
{
	return !guesser->answers->by_element[element] && !guesser->skipped[element];
}

static unsigned int first_unanswered(const struct guesser *guesser)
{
	for (unsigned int i = 0; i < pcflcd_elements(guesser->answers->cascade); i++)
		if (is_unanswered(guesser, i))
			return i;

	return PCFLCD_NO_ELEMENT;
}

static bool may_guess(const struct guesser *guesser, unsigned int evidence)
{
	return guesser->budget > 0 || evidence >= STRONG_EVIDENCE;
}

static bool guess_digits(struct guesser *guesser, unsigned int next)
{
	struct pattern pattern;

	claims_clear(&guesser->claims);
	if (pattern_find(&pattern, guesser->answers, next) && may_guess(guesser, pattern.evidence))
		pattern_apply(&guesser->claims, &pattern, guesser->answers,
			      guesser->no_segment_guess, guesser->max_digits);

	return guesser->claims.count >= MIN_CLAIMS;
}

/* How many of the last answers were that nothing is lit */
static unsigned int count_recent_blanks(const struct answer_set *answers)
{
	const struct answer *end = answers->list + answers->count, *first = end;

	while (first > answers->list && first[-1].kind == ANSWER_NOTHING && !first[-1].guessed)
		first--;

	return end - first;
}

/* That all the rest is unconnected */
static bool guess_blank(struct guesser *guesser, unsigned int next)
{
	const struct pcflcd_cascade *cascade = guesser->answers->cascade;
	const unsigned int evidence = count_recent_blanks(guesser->answers);
	const unsigned int min_evidence = guesser->blank_guess_failed ? 2 : 1;
	struct claims *claims = &guesser->claims;
	struct answer nothing;

	if (evidence < min_evidence || !may_guess(guesser, evidence))
		return false;

	answer_parse(&nothing, "");
	nothing.guessed = true;

	claims_clear(claims);
	for (unsigned int i = next; i < pcflcd_elements(cascade); i++) {
		if (guesser->no_blank_guess[i] || claims->count >= MAX_BLANK_ELEMENTS)
			break;
		if (i % cascade->mux == 0)
			claims_end_group(claims);

		nothing.element = i;
		if (is_unanswered(guesser, i))
			claims_add(claims, &nothing);
	}

	return claims->count >= MIN_CLAIMS;
}

static void claim_test_line(struct guesser *guesser, unsigned int first)
{
	const struct answer_set *answers = guesser->answers;

	for (unsigned int digit = first; digit < first + MAX_SHOWN_DIGITS; digit++) {
		for (unsigned int i = 0; i < answers->count; i++)
			if (answers->list[i].kind == ANSWER_SEGMENTS &&
			    answers->list[i].digit == digit)
				claims_add(&guesser->claims, &answers->list[i]);
		claims_end_group(&guesser->claims);
	}
}

/* The first icon that has not been shown, with all its steps */
static void claim_untested_icon(struct guesser *guesser)
{
	const struct answer_set *answers = guesser->answers;
	const struct answer *icon = NULL;

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		if (a->kind != ANSWER_ICON || guesser->proof.tested[a->element])
			continue;

		if (!icon)
			icon = a;
		if (!strcmp(a->icon, icon->icon) && a->line == icon->line)
			claims_add(&guesser->claims, a);
	}
	claims_end_group(&guesser->claims);
}

/* Enter is pressed too easily, so what is said to light nothing is lit in a test. */
static void claim_untested_blanks(struct guesser *guesser)
{
	const struct answer_set *answers = guesser->answers;
	unsigned int room = MAX_BLANK_ELEMENTS;

	for (unsigned int i = 0; i < pcflcd_elements(answers->cascade) && room; i++) {
		if (i % answers->cascade->mux == 0)
			claims_end_group(&guesser->claims);

		if (answers->by_element[i] && answers->by_element[i]->kind == ANSWER_NOTHING &&
		    !guesser->proof.tested[i]) {
			claims_add(&guesser->claims, answers->by_element[i]);
			room--;
		}
	}
}

/* A test line and an icon share a picture while there are both to show. */
static bool build_test(struct guesser *guesser)
{
	const unsigned int unproved = proof_first_unproved_digit(&guesser->proof);

	claims_clear(&guesser->claims);
	claim_untested_icon(guesser);
	if (unproved < MAX_DIGITS)
		claim_test_line(guesser, unproved - unproved % MAX_SHOWN_DIGITS);
	else if (!guesser->test_line_accepted)
		claim_test_line(guesser, 0);
	if (guesser->claims.count)
		claim_untested_blanks(guesser);

	return guesser->claims.count;
}

static void ask_groups(struct guesser *guesser, unsigned int groups)
{
	const struct claim *claim = guesser->claims.claim, *end = claim + guesser->claims.count;
	struct search *search = &guesser->search;
	struct question *question = &guesser->question;

	search->asked_end = search->accepted_end + groups;
	while (claim->group < search->accepted_end)
		claim++;

	question->claims = claim;
	while (claim < end && claim->group < search->asked_end)
		claim++;
	question->count = claim - question->claims;
}

static enum question_kind choose_kind(struct guesser *guesser, unsigned int next)
{
	if (next == PCFLCD_NO_ELEMENT)
		return guesser->guessing && build_test(guesser) ? ASK_TEST : ASK_NO_MORE;
	if (guesser->guessing && guess_digits(guesser, next))
		return ASK_DIGITS;
	if (guesser->guessing && guess_blank(guesser, next))
		return ASK_BLANK;

	return ASK_ELEMENT;
}

static void next_question(struct guesser *guesser)
{
	const unsigned int next = first_unanswered(guesser);
	const enum question_kind kind = choose_kind(guesser, next);

	guesser->question = (struct question){ .kind = kind, .element = PCFLCD_NO_ELEMENT };
	if (kind == ASK_ELEMENT) {
		guesser->question.element = next;
	} else if (kind != ASK_NO_MORE) {
		proof_choose_picture(&guesser->proof, &guesser->claims);
		guesser->search = (struct search){ .max_groups = 1 };
		ask_groups(guesser, guesser->claims.groups);
	}
}

/* @max_digits is 0 if nobody knows how many the glass has. */
void guesser_init(struct guesser *guesser, struct answer_set *answers, bool guessing,
		  unsigned int max_digits)
{
	const unsigned int elements = pcflcd_elements(answers->cascade);

	*guesser = (struct guesser){
		.answers = answers,
		.guessing = guessing,
		.max_digits = max_digits ? max_digits : MAX_DIGITS,
		.claims.claim = xcalloc(elements, sizeof(*guesser->claims.claim)),
		.budget = DIV_ROUND_UP(elements, ELEMENTS_PER_SPARE_QUESTION),
		.no_segment_guess = xcalloc(elements, sizeof(bool)),
		.no_blank_guess = xcalloc(elements, sizeof(bool)),
		.skipped = xcalloc(elements, sizeof(bool)),
	};
	proof_init(&guesser->proof, answers);
	next_question(guesser);
}

void guesser_free(struct guesser *guesser)
{
	proof_free(&guesser->proof);
	free(guesser->claims.claim);
	free(guesser->no_segment_guess);
	free(guesser->no_blank_guess);
	free(guesser->skipped);
}

/* The element is to be asked for by itself. */
static void withdraw_answer(struct guesser *guesser, unsigned int element)
{
	if (guesser->answers->by_element[element]->kind == ANSWER_SEGMENTS)
		proof_restart(&guesser->proof);

	guesser->test_line_accepted = false;
	guesser->no_segment_guess[element] = true;
	guesser->no_blank_guess[element] = true;
	guesser->proof.tested[element] = false;
	answers_remove(guesser->answers, element);
}

/* Takes @answer for the element of the question. Returns NULL, or why not. */
const char *guesser_take_answer(struct guesser *guesser, const struct answer *answer)
{
	struct answer given = *answer;
	const struct answer *conflict;
	const char *error;

	given.element = guesser->question.element;
	while ((conflict = answers_find_conflict(guesser->answers, &given)) && conflict->guessed)
		withdraw_answer(guesser, conflict->element);

	error = answers_add(guesser->answers, &given);
	if (!error)
		next_question(guesser);

	return error;
}

static void accept_claims(struct guesser *guesser)
{
	const struct question *question = &guesser->question;

	if (question->kind != ASK_BLANK)
		proof_record(&guesser->proof, question->claims, question->count);

	for (unsigned int i = 0; i < question->count; i++) {
		const struct answer *answer = &question->claims[i].answer;

		if (question->kind != ASK_TEST) {
			const char *error = answers_add(guesser->answers, answer);

			if (!error)
				guesser->budget++;
		} else if (answer->kind == ANSWER_SEGMENTS) {
			guesser->test_line_accepted = true;
		}
	}
}

/* What was guessed along with a wrong guess, and after it, is likely to be wrong too. */
static void withdraw_with_later_guesses(struct guesser *guesser, unsigned int element)
{
	struct answer_set *answers = guesser->answers;
	const struct answer *wrong = answers->by_element[element];

	if (!wrong)
		return;

	while (is_guessed_segment(wrong) && wrong + 1 < answers->list + answers->count &&
	       is_guessed_segment(wrong + 1))
		answers_remove(answers, wrong[1].element);

	withdraw_answer(guesser, element);
}

static void reject_group(struct guesser *guesser, unsigned int group)
{
	const enum question_kind kind = guesser->question.kind;

	if (kind == ASK_BLANK)
		guesser->blank_guess_failed = true;

	for (unsigned int i = 0; i < guesser->claims.count; i++) {
		const unsigned int element = guesser->claims.claim[i].answer.element;

		if (guesser->claims.claim[i].group != group)
			continue;

		if (kind == ASK_TEST)
			withdraw_with_later_guesses(guesser, element);

		if (kind == ASK_BLANK)
			guesser->no_blank_guess[element] = true;
		else
			guesser->no_segment_guess[element] = true;
	}
}

/* Takes a yes or a no for the picture of the question. */
void guesser_take_yes_no(struct guesser *guesser, bool yes)
{
	struct search *search = &guesser->search;

	guesser->budget--;
	if (yes) {
		accept_claims(guesser);
		search->accepted_end = search->asked_end;
		search->max_groups *= 2;
	} else {
		search->rejected_end = search->asked_end;
	}

	/* From a small start, so that a guess that is all wrong costs two questions. */
	if (search->rejected_end > search->accepted_end + 1) {
		const unsigned int suspects = search->rejected_end - search->accepted_end;

		ask_groups(guesser, umin(search->max_groups, suspects / 2));
		return;
	}

	if (search->rejected_end)
		reject_group(guesser, search->accepted_end);
	next_question(guesser);
}

/* @element has an answer, and is to be asked for again. */
void guesser_redo(struct guesser *guesser, unsigned int element)
{
	withdraw_answer(guesser, element);
	next_question(guesser);
}

/* Goes on to the tests. */
void guesser_skip_rest(struct guesser *guesser)
{
	for (unsigned int i = 0; i < pcflcd_elements(guesser->answers->cascade); i++)
		guesser->skipped[i] = !guesser->answers->by_element[i];

	next_question(guesser);
}
