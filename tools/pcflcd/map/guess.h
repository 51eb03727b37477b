/* SPDX-License-Identifier: GPL-2.0 */
/* Which question to ask next, and what follows from its answer. No input or output. */
#ifndef PCFLCD_GUESS_H
#define PCFLCD_GUESS_H

#include "proof.h"

enum question_kind {
	ASK_NO_MORE,
	ASK_ELEMENT,	/* what is this? */
	ASK_BLANK,	/* do these light nothing? */
	ASK_DIGITS,	/* are these digits wired like the last? */
	ASK_TEST,	/* is this what we know? */
};

struct question {
	enum question_kind kind;
	unsigned int element;		/* of ASK_ELEMENT */
	const struct claim *claims;	/* of those that take a yes or a no */
	unsigned int count;
};

/* Narrows a picture that was wrong down to the first of its groups that is. */
struct search {
	unsigned int accepted_end;	/* the groups before this one were right */
	unsigned int asked_end;	/* the question ends before this one */
	unsigned int rejected_end;	/* one before this is wrong; 0 until a no */
	unsigned int max_groups;	/* the most groups that the next question may have */
};

struct guesser {
	struct answer_set *answers;
	struct question question;
	bool guessing;		/* else it asks for each element, and for no more */
	unsigned int max_digits;	/* the most that the glass can have */

	struct claims claims;
	struct search search;
	struct proof proof;
	int budget;		/* questions that may still be lost on a hunch */
	bool blank_guess_failed;		/* so one element that lights nothing means little */
	bool test_line_accepted;

	/* By element */
	bool *no_segment_guess;		/* it was in a wrong guess of segments */
	bool *no_blank_guess;	/* it was in a wrong guess of nothing */
	bool *skipped;
};

bool expects_blank(const struct question *question);

void guesser_init(struct guesser *guesser, struct answer_set *answers, bool guessing,
		  unsigned int max_digits);
void guesser_free(struct guesser *guesser);

/* Each of these leaves the next question in the guesser. */
const char *guesser_take_answer(struct guesser *guesser, const struct answer *answer);
void guesser_take_yes_no(struct guesser *guesser, bool yes);
void guesser_redo(struct guesser *guesser, unsigned int element);
void guesser_skip_rest(struct guesser *guesser);

#endif
