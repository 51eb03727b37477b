/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures that leave no doubt about guessed segments. */
#ifndef PCFLCD_PROOF_H
#define PCFLCD_PROOF_H

#include "claims.h"
#include "survey.h"

struct proof {
	const struct survey *survey;
	unsigned int *class;	/* by element */
	bool *tested;		/* by element: it has been lit after it was known */
};

void proof_init(struct proof *proof, const struct survey *survey);
void proof_restart(struct proof *proof);
void proof_free(struct proof *proof);

void proof_compose(const struct proof *proof, struct claims *claims);
void proof_record(struct proof *proof, const struct claim *claims, unsigned int count);
unsigned int proof_open_digit(const struct proof *proof);

#endif
