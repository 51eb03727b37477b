// SPDX-License-Identifier: GPL-2.0
/*
 * Choose each question of "pcflcd map", and handle its reply. The aim is to need far fewer
 * questions than the glass has elements. There are four steps:
 *
 * 1. Ask about single elements, in order, until there is something to guess.
 *
 * 2. Guess either that more digits are wired like a known digit (see pattern.c), or that
 *    the remaining elements are unconnected. Light the guess as one picture, and ask for
 *    yes or no. A yes answers all elements of the guess.
 *
 * 3. After a no, show parts of the picture to find the first wrong group of claims (see
 *    claims.h). Keep the groups before the wrong one, and go back to step 1.
 *
 * 4. When every element has an answer, show tests until the guesses are proved (see
 *    proof.c). A failed test is narrowed down as in step 3, and the wrong answers are asked
 *    for again.
 *
 * For example, a glass has three digits that are wired alike, on two outputs each at 1:4.
 * The user names the eight elements of digit 1. The guesser then lights characters on
 * digits 2 and 3, and one yes answers the other 16 elements.
 */
#include <stdlib.h>
#include <string.h>

#include "guess.h"
#include "pattern.h"

/*
 * guesser->budget limits the questions that wrong guesses can waste on irregularly wired glass.
 * It starts at the number of elements divided by this constant. Each yes/no question takes one
 * from the budget, and each element that is guessed correctly adds one.
 */
#define ELEMENTS_PER_SPARE_QUESTION	40
/*
 * If this many answers support a guess, the tool tries it even when guesser->budget is used up.
 * One output has at most four elements on most chips, so the answers then come from at least
 * two outputs.
 */
#define STRONG_EVIDENCE		6
/* A guess must cover at least this many elements. Fewer are as quick to ask about one by one. */
#define MIN_CLAIMS		3

/* Return whether the glass should show nothing for @question. */
bool expects_blank(const struct question *question)
{
	for (unsigned int i = 0; i < question->count; i++)
		if (is_visible(&question->claims[i]))
			return false;

	return true;
}

static bool is_unanswered(const struct guesser *guesser, unsigned int element)
{
	const struct answer_set *answers = guesser->answers;

	/* --edit copies what its answers could not describe, such as the elements of "units". */
	if (answers->described && !answers->described->by_element[element])
		return false;

	return !answers->by_element[element] && !guesser->skipped[element];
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

/*
 * Guess that further digits are wired like a digit that the user has identified, but on other
 * outputs. For example, if 0.0 (output 0, backplane 0) is segment 1a and 2.0 is 2a, then 4.0 is
 * probably 3a. @next is the first element that has no answer.
 *
 * Store the predicted answers, one for each element, in guesser->claims. Return true if there
 * are enough of them to be worth a yes/no question.
 */
static bool guess_digits(struct guesser *guesser, unsigned int next)
{
	struct pattern pattern;

	claims_clear(&guesser->claims);
	if (pattern_find(&pattern, guesser->answers, next) && may_guess(guesser, pattern.evidence))
		pattern_apply(&guesser->claims, &pattern, guesser->answers,
			      guesser->no_segment_guess, guesser->max_digits);

	return guesser->claims.count >= MIN_CLAIMS;
}

/* Return how many times in a row the user has just answered that nothing is lit. */
static unsigned int count_recent_blanks(const struct answer_set *answers)
{
	const struct answer *end = answers->list + answers->count, *first = end;

	while (first > answers->list && first[-1].kind == ANSWER_NOTHING && !first[-1].guessed)
		first--;

	return end - first;
}

/*
 * Guess that the elements from @next on are unconnected, and list them in guesser->claims, with
 * one group for each output. Return true if the guess is worth a yes/no question.
 *
 * The user must just have answered that an element lights nothing. Once such a guess has
 * failed, the glass is known to have isolated unconnected elements, so two such answers in a
 * row are needed.
 */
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

/*
 * Add the known elements of MAX_SHOWN_DIGITS digits, starting at digit @first, to the next test
 * (a yes/no question that checks earlier answers). Each digit forms one group.
 */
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

/*
 * Add one icon to the next test (a yes/no question that checks earlier answers): the first icon
 * that has not passed a test. If the icon is a bar graph, add all its untested steps.
 */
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

/*
 * Make the next test (a yes/no question that checks earlier answers) also switch on the
 * elements that are supposed to light nothing. It is easy to press Enter for "nothing" by
 * mistake. If such an element does light something, the user sees it and answers no.
 */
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

/*
 * Fill guesser->claims with the elements of the next test, a yes/no question that checks
 * earlier answers. Return false if no more tests are needed. To save questions, one test covers
 * an icon, the digits and the unconnected elements together. The digits are tested at least
 * once, even if none of them was guessed.
 */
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

/*
 * The elements in guesser->claims are divided into groups, such as one for each digit. Make the
 * question cover @groups of these groups, starting at the first that the user has not
 * confirmed.
 */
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

/*
 * Choose the kind of the next question. @next is the first unanswered element, if there is one.
 * For a yes/no question, also list the elements that it covers in guesser->claims.
 */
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

/*
 * Set up the guesser and choose the first question. @answers may hold answers from an
 * earlier run. @max_digits is 0 if the number of digits is unknown.
 */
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

/*
 * Remove the answer for @element, and stop the tool from guessing a new one, so that the user
 * is asked what the element lights. If the answer named a segment, the checking of all guessed
 * segments starts again.
 */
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

/*
 * Record @answer for the element of the current question. The user's answer overrides any
 * doubtful answers that conflict with it. Return NULL, or a message that says why the answer
 * was refused.
 */
const char *guesser_take_answer(struct guesser *guesser, const struct answer *answer)
{
	struct answer given = *answer;
	const struct answer *conflict;
	const char *error;

	given.element = guesser->question.element;
	while ((conflict = answers_find_conflict(guesser->answers, &given)) &&
	       is_doubtful(guesser->answers, conflict))
		withdraw_answer(guesser, conflict->element);

	error = answers_add(guesser->answers, &given);
	if (!error)
		next_question(guesser);

	return error;
}

/*
 * Handle a yes to a yes/no question. If the question was a guess, add the guessed answers to
 * guesser->answers. If it was a test of earlier answers, there are none to add. Except for
 * ASK_BLANK, also record which elements were lit, as that decides what is left to test.
 */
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

/*
 * Withdraw the answer for @element, if it still has one. If the answer was a guessed
 * segment, also remove the guessed segments that directly follow it in the list, which are
 * probably wrong too.
 */
static void withdraw_with_later_guesses(struct guesser *guesser, unsigned int element)
{
	struct answer_set *answers = guesser->answers;
	const struct answer *wrong = answers->by_element[element];

	if (!wrong)
		return;

	/* Each removal moves the following answer into wrong[1]. */
	while (is_guessed_segment(wrong) && wrong + 1 < answers->list + answers->count &&
	       is_guessed_segment(wrong + 1))
		answers_remove(answers, wrong[1].element);

	withdraw_answer(guesser, element);
}

/*
 * The user's no has been traced to one @group of elements in guesser->claims, such as one
 * digit. Do not make the same kind of guess (segment or unconnected) about these elements
 * again. If the question was a test of earlier answers, also withdraw the elements' answers.
 */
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

/*
 * Handle the reply to a yes/no question, and choose the next question.
 *
 * The elements of a question are divided into groups, such as one for each digit. After a no,
 * search for the first wrong group. Show one group first, so that a guess that is entirely
 * wrong costs only two questions. Double the number of groups after each yes, but never show
 * more than half of those that are still suspect. If the sixth of eight groups is wrong, the
 * questions show groups 1-8 (no), 1 (yes), 2-3 (yes), 4-5 (yes) and 6 (no).
 */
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

	if (search->rejected_end > search->accepted_end + 1) {
		const unsigned int suspects = search->rejected_end - search->accepted_end;

		ask_groups(guesser, umin(search->max_groups, suspects / 2));
		return;
	}

	if (search->rejected_end)
		reject_group(guesser, search->accepted_end);
	next_question(guesser);
}

/*
 * Discard the answer for @element, which must have one, so that the element is asked about
 * again.
 */
void guesser_redo(struct guesser *guesser, unsigned int element)
{
	withdraw_answer(guesser, element);
	next_question(guesser);
}

/* Skip all unanswered elements, and go on to the yes/no questions that check the answers. */
void guesser_skip_rest(struct guesser *guesser)
{
	for (unsigned int i = 0; i < pcflcd_elements(guesser->answers->cascade); i++)
		guesser->skipped[i] = !guesser->answers->by_element[i];

	next_question(guesser);
}
