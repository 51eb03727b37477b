/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures that leave no doubt about guessed segments. */
#ifndef PCFLCD_PROOF_H
#define PCFLCD_PROOF_H

#include "answer-set.h"
#include "claims.h"

struct proof {
	const struct answer_set *answers;
	unsigned int *signature;	/* by element */
	bool *tested;		/* by element: it has been lit after it was known */
};

void proof_init(struct proof *proof, const struct answer_set *answers);
void proof_restart(struct proof *proof);
void proof_free(struct proof *proof);

void proof_choose_picture(const struct proof *proof, struct claims *claims);
void proof_record(struct proof *proof, const struct claim *claims, unsigned int count);
unsigned int proof_first_unproved_digit(const struct proof *proof);

#endif
