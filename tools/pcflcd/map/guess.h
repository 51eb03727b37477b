/* SPDX-License-Identifier: GPL-2.0 */
/* The guesser chooses each question and handles its reply. It does no input or output. */
#ifndef PCFLCD_GUESS_H
#define PCFLCD_GUESS_H

#include "proof.h"

enum question_kind {
	ASK_NO_MORE,	/* there is nothing left to ask */
	ASK_ELEMENT,	/* what does this one element light? */
	ASK_BLANK,	/* a guess: are these elements all unconnected? */
	ASK_DIGITS,	/* a guess: are these digits wired like a known digit? */
	ASK_TEST,	/* a check of earlier answers: does the glass look as they predict? */
};

struct question {
	enum question_kind kind;
	unsigned int element;		/* the element that ASK_ELEMENT lights */
	const struct claim *claims;	/* the elements that a yes/no question covers */
	unsigned int count;		/* the number of entries in claims */
};

/*
 * The elements of a yes/no question are divided into numbered groups, such as one for each
 * digit. After a no, further questions search for the first wrong group. Each of the first
 * three members is a group number, and is the exclusive end of a range.
 */
struct search {
	unsigned int accepted_end;	/* the user has confirmed all groups below this */
	unsigned int asked_end;		/* the question shows from accepted_end to below this */
	unsigned int rejected_end;	/* a group below this is wrong; 0 until the first no */
	unsigned int max_groups;	/* the most groups that the next question may show */
};

struct guesser {
	struct answer_set *answers;
	struct question question;
	bool guessing;			/* if false, ask about every element and show no tests */
	unsigned int max_digits;	/* the most digits that the glass can have */

	struct claims claims;		/* all elements of a guess or test; see struct search */
	struct search search;
	struct proof proof;
	int budget;			/* questions left for guesses with little evidence */
	bool blank_guess_failed;	/* the user has rejected an ASK_BLANK question */
	bool test_line_accepted;	/* the user has confirmed a test that shows digits */

	/* One flag for each element */
	bool *no_segment_guess;		/* do not guess again that the element is a segment */
	bool *no_blank_guess;		/* do not guess again that the element is unconnected */
	bool *skipped;			/* the user skipped the element with "done" */
};

bool expects_blank(const struct question *question);

void guesser_init(struct guesser *guesser, struct answer_set *answers, bool guessing,
		  unsigned int max_digits);
void guesser_free(struct guesser *guesser);

/* Each of these functions leaves the next question in guesser->question. */
const char *guesser_take_answer(struct guesser *guesser, const struct answer *answer);
void guesser_take_yes_no(struct guesser *guesser, bool yes);
void guesser_redo(struct guesser *guesser, unsigned int element);
void guesser_skip_rest(struct guesser *guesser);

#endif
