/* SPDX-License-Identifier: GPL-2.0 */
/* Load and save the .answers file, which keeps the answers between runs. */
#ifndef PCFLCD_ANSWER_FILE_H
#define PCFLCD_ANSWER_FILE_H

#include "answer-set.h"

unsigned int take_element(const struct pcflcd_cascade *cascade, const char **text);
bool answers_load(struct answer_set *answers, const char *path);
void answers_save(const struct answer_set *answers, const char *path, const char *comment);

#endif
