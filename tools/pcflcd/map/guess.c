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
#define ELEMENTS_PER_CREDIT	40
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

static bool is_open(const struct guesser *guesser, unsigned int element)
{
	return !guesser->survey->known[element] && !guesser->skipped[element];
}

static unsigned int first_open(const struct guesser *guesser)
{
	for (unsigned int i = 0; i < pcflcd_elements(guesser->survey->cascade); i++)
		if (is_open(guesser, i))
			return i;

	return PCFLCD_NO_ELEMENT;
}

static bool may_guess(const struct guesser *guesser, unsigned int evidence)
{
	return guesser->credit > 0 || evidence >= STRONG_EVIDENCE;
}

static bool guess_digits(struct guesser *guesser, unsigned int next)
{
	struct pattern pattern;

	claims_clear(&guesser->claims);
	if (pattern_find(&pattern, guesser->survey, next) && may_guess(guesser, pattern.evidence))
		pattern_apply(&guesser->claims, &pattern, guesser->survey, guesser->doubted,
			      guesser->digits);

	return guesser->claims.count >= MIN_CLAIMS;
}

/* How many of the last answers were that nothing is lit */
static unsigned int blank_evidence(const struct survey *survey)
{
	const struct answer *end = survey->answers + survey->count, *first = end;

	while (first > survey->answers && first[-1].kind == ANSWER_NOTHING && !first[-1].guessed)
		first--;

	return end - first;
}

/* That all the rest is unconnected */
static bool guess_blank(struct guesser *guesser, unsigned int next)
{
	const struct pcflcd_cascade *cascade = guesser->survey->cascade;
	const unsigned int evidence = blank_evidence(guesser->survey);
	struct claims *claims = &guesser->claims;
	struct answer nothing;

	if (evidence < (guesser->has_holes ? 2 : 1) || !may_guess(guesser, evidence))
		return false;

	answer_parse(&nothing, "");
	nothing.guessed = true;

	claims_clear(claims);
	for (unsigned int i = next; i < pcflcd_elements(cascade) && !guesser->not_blank[i] &&
	     claims->count < MAX_BLANK_ELEMENTS; i++) {
		if (i % cascade->mux == 0)
			claims_end_group(claims);

		nothing.element = i;
		if (is_open(guesser, i))
			claims_add(claims, &nothing);
	}

	return claims->count >= MIN_CLAIMS;
}

static void claim_line(struct guesser *guesser, unsigned int first)
{
	const struct survey *survey = guesser->survey;

	for (unsigned int digit = first; digit < first + MAX_SHOWN_DIGITS; digit++) {
		for (unsigned int i = 0; i < survey->count; i++)
			if (survey->answers[i].kind == ANSWER_SEGMENTS &&
			    survey->answers[i].digit == digit)
				claims_add(&guesser->claims, &survey->answers[i]);
		claims_end_group(&guesser->claims);
	}
}

/* The first icon that has not been shown, with all its steps */
static void claim_icon(struct guesser *guesser)
{
	const struct survey *survey = guesser->survey;
	const struct answer *icon = NULL;

	for (const struct answer *a = survey->answers; a < survey->answers + survey->count; a++) {
		if (a->kind != ANSWER_ICON || guesser->proof.tested[a->element])
			continue;

		icon = icon ?: a;
		if (!strcmp(a->icon, icon->icon) && a->line == icon->line)
			claims_add(&guesser->claims, a);
	}
	claims_end_group(&guesser->claims);
}

/* Enter is pressed too easily, so what is said to light nothing is lit in a test. */
static void claim_unconnected(struct guesser *guesser)
{
	const struct survey *survey = guesser->survey;
	unsigned int room = MAX_BLANK_ELEMENTS;

	for (unsigned int i = 0; i < pcflcd_elements(survey->cascade) && room; i++) {
		if (i % survey->cascade->mux == 0)
			claims_end_group(&guesser->claims);

		if (survey->known[i] && survey->known[i]->kind == ANSWER_NOTHING &&
		    !guesser->proof.tested[i]) {
			claims_add(&guesser->claims, survey->known[i]);
			room--;
		}
	}
}

/* A test line and an icon share a picture while there are both to show. */
static bool compose_test(struct guesser *guesser)
{
	const unsigned int open = proof_open_digit(&guesser->proof);

	claims_clear(&guesser->claims);
	claim_icon(guesser);
	if (open < MAX_DIGITS)
		claim_line(guesser, open - open % MAX_SHOWN_DIGITS);
	else if (!guesser->line_seen)
		claim_line(guesser, 0);
	if (guesser->claims.count)
		claim_unconnected(guesser);

	return guesser->claims.count;
}

static void ask_groups(struct guesser *guesser, unsigned int groups)
{
	const struct claim *claim = guesser->claims.claim, *end = claim + guesser->claims.count;
	struct search *search = &guesser->search;
	struct question *question = &guesser->question;

	search->asked = search->good + groups;
	while (claim->group < search->good)
		claim++;

	question->claims = claim;
	while (claim < end && claim->group < search->asked)
		claim++;
	question->count = claim - question->claims;
}

static enum question_kind choose_kind(struct guesser *guesser, unsigned int next)
{
	if (next == PCFLCD_NO_ELEMENT)
		return guesser->guessing && compose_test(guesser) ? ASK_TEST : ASK_NO_MORE;
	if (guesser->guessing && guess_digits(guesser, next))
		return ASK_GUESS;
	if (guesser->guessing && guess_blank(guesser, next))
		return ASK_BLANK;

	return ASK_ELEMENT;
}

static void ask_anew(struct guesser *guesser)
{
	const unsigned int next = first_open(guesser);
	const enum question_kind kind = choose_kind(guesser, next);

	guesser->question = (struct question){ .kind = kind, .element = PCFLCD_NO_ELEMENT };
	if (kind == ASK_ELEMENT) {
		guesser->question.element = next;
	} else if (kind != ASK_NO_MORE) {
		proof_compose(&guesser->proof, &guesser->claims);
		guesser->search = (struct search){ .reach = 1 };
		ask_groups(guesser, guesser->claims.groups);
	}
}

/* @digits is 0 if nobody knows how many the glass has. */
void guesser_init(struct guesser *guesser, struct survey *survey, bool guessing,
		  unsigned int digits)
{
	const unsigned int elements = pcflcd_elements(survey->cascade);

	*guesser = (struct guesser){
		.survey = survey,
		.guessing = guessing,
		.digits = digits ?: MAX_DIGITS,
		.claims.claim = xcalloc(elements, sizeof(*guesser->claims.claim)),
		.credit = DIV_ROUND_UP(elements, ELEMENTS_PER_CREDIT),
		.doubted = xcalloc(elements, sizeof(bool)),
		.not_blank = xcalloc(elements, sizeof(bool)),
		.skipped = xcalloc(elements, sizeof(bool)),
	};
	proof_init(&guesser->proof, survey);
	ask_anew(guesser);
}

void guesser_free(struct guesser *guesser)
{
	proof_free(&guesser->proof);
	free(guesser->claims.claim);
	free(guesser->doubted);
	free(guesser->not_blank);
	free(guesser->skipped);
}

/* The element is to be asked for by itself. */
static void withdraw(struct guesser *guesser, unsigned int element)
{
	if (guesser->survey->known[element]->kind == ANSWER_SEGMENTS)
		proof_restart(&guesser->proof);

	guesser->line_seen = false;
	guesser->doubted[element] = true;
	guesser->not_blank[element] = true;
	guesser->proof.tested[element] = false;
	survey_forget(guesser->survey, element);
}

/* Takes @answer for the element of the question. Returns NULL, or why not. */
const char *guesser_tell(struct guesser *guesser, const struct answer *answer)
{
	struct answer told = *answer;
	const struct answer *rival;
	const char *complaint;

	told.element = guesser->question.element;
	while ((rival = survey_rival(guesser->survey, &told)) && rival->guessed)
		withdraw(guesser, rival->element);

	complaint = survey_add(guesser->survey, &told);
	if (!complaint)
		ask_anew(guesser);

	return complaint;
}

static void accept(struct guesser *guesser)
{
	const struct question *question = &guesser->question;

	if (question->kind != ASK_BLANK)
		proof_record(&guesser->proof, question->claims, question->count);

	for (unsigned int i = 0; i < question->count; i++) {
		const struct answer *answer = &question->claims[i].answer;

		if (question->kind != ASK_TEST)
			guesser->credit += !survey_add(guesser->survey, answer);
		else if (answer->kind == ANSWER_SEGMENTS)
			guesser->line_seen = true;
	}
}

/* What was guessed along with a wrong guess, and after it, is likely to be wrong too. */
static void withdraw_run(struct guesser *guesser, unsigned int element)
{
	struct survey *survey = guesser->survey;
	const struct answer *place = survey->known[element];

	if (!place)
		return;

	while (is_guessed_segment(place) && place + 1 < survey->answers + survey->count &&
	       is_guessed_segment(place + 1))
		survey_forget(survey, place[1].element);

	withdraw(guesser, element);
}

static void blame(struct guesser *guesser, unsigned int group)
{
	guesser->has_holes |= guesser->question.kind == ASK_BLANK;

	for (unsigned int i = 0; i < guesser->claims.count; i++) {
		const unsigned int element = guesser->claims.claim[i].answer.element;

		if (guesser->claims.claim[i].group != group)
			continue;

		if (guesser->question.kind == ASK_TEST)
			withdraw_run(guesser, element);

		guesser->doubted[element] |= guesser->question.kind != ASK_BLANK;
		guesser->not_blank[element] |= guesser->question.kind == ASK_BLANK;
	}
}

/* Takes a yes or a no for the picture of the question. */
void guesser_judge(struct guesser *guesser, bool right)
{
	struct search *search = &guesser->search;

	guesser->credit--;
	if (right) {
		accept(guesser);
		search->good = search->asked;
		search->reach *= 2;
	} else {
		search->bad = search->asked;
	}

	/* From a small start, so that a guess that is all wrong costs two questions. */
	if (search->bad > search->good + 1) {
		ask_groups(guesser, umin(search->reach, (search->bad - search->good) / 2));
		return;
	}

	if (search->bad)
		blame(guesser, search->good);
	ask_anew(guesser);
}

/* @element has an answer, and is to be asked for again. */
void guesser_forget(struct guesser *guesser, unsigned int element)
{
	withdraw(guesser, element);
	ask_anew(guesser);
}

/* Goes on to the tests. */
void guesser_skip_rest(struct guesser *guesser)
{
	for (unsigned int i = 0; i < pcflcd_elements(guesser->survey->cascade); i++)
		guesser->skipped[i] = !guesser->survey->known[i];

	ask_anew(guesser);
}
