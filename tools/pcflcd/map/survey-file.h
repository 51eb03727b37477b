/* SPDX-License-Identifier: GPL-2.0 */
/* The file that keeps the answers between runs. */
#ifndef PCFLCD_SURVEY_FILE_H
#define PCFLCD_SURVEY_FILE_H

#include "survey.h"

unsigned int take_element(const struct pcflcd_cascade *cascade, const char **text);
bool survey_load(struct survey *survey, const char *path);
void survey_save(const struct survey *survey, const char *path);

#endif
