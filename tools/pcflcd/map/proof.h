/* SPDX-License-Identifier: GPL-2.0 */
/* Choose the pictures that prove guessed segments, and track which guesses are proved. */
#ifndef PCFLCD_PROOF_H
#define PCFLCD_PROOF_H

#include "answer-set.h"
#include "claims.h"

struct proof {
	const struct answer_set *answers;
	/* One for each element. Elements lit in the same yes/no questions have equal numbers. */
	unsigned int *signature;
	/*
	 * One for each element: the user saw no fault when a question lit it to check its
	 * answer.
	 */
	bool *tested;
};

void proof_init(struct proof *proof, const struct answer_set *answers);
void proof_restart(struct proof *proof);
void proof_free(struct proof *proof);

void proof_choose_picture(const struct proof *proof, struct claims *claims);
void proof_record(struct proof *proof, const struct claim *claims, unsigned int count);
unsigned int proof_first_unproved_digit(const struct proof *proof);

#endif
