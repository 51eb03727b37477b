/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parts of "pcflcd selftest". selftest.c goes through the series of pictures in parts.c,
 * which test the description, and in behaviours.c, which test the chips. After a no, causes.c
 * looks for the cause. They all reach the glass and the user through session.c.
 */
#ifndef PCFLCD_SELFTEST_H
#define PCFLCD_SELFTEST_H

#include "lighting.h"
#include "prompt.h"
#include "record.h"

/* One run of the test */
struct selftest {
	struct display display;
	struct description description;
	const struct pcflcd_glass *glass;
	const struct pcflcd_cascade *cascade;
	struct pcflcd_caps caps;
	struct pcflcd_ram ram;
	struct lighting lighting;
	bool *lit;		/* the next picture for light(), with a flag for each element */
	int error;		/* of the first write that failed, or 0 */
	struct prompt prompt;
	struct record record;
	bool has_result;	/* a question was answered or a write failed, so save @record */
};

enum cause {
	CAUSE_WIRING,
	CAUSE_DESCRIPTION,
	CAUSE_MUX_RATE,
	CAUSE_OTHER_CHIP,
	CAUSE_ASSUMPTION,
};

/* One explanation for a wrong picture. @text is a sentence, with its line breaks. */
struct suspect {
	enum cause cause;
	const char *text;
};

/* The explanations that fit the user's answers, the most likely first */
struct suspects {
	const struct suspect *list[4];
	unsigned int count;
};

/**
 * struct series - pictures that test one thing
 * @name: for the user and for the record
 * @count: return the number of pictures, which is 0 if the display lacks the thing
 * @show: put picture number @n on the glass
 * @question: NULL to ask whether the glass looks like the drawing
 * @judge: if not NULL, this decides in place of the user
 * @suspect: the usual explanation of a wrong picture
 * @investigate: ask further questions, and list the explanations. If NULL, it is just @suspect.
 * @not_if_cautious: in cautious mode, the driver does not rely on the thing
 */
struct series {
	const char *name;
	unsigned int (*count)(const struct selftest *test);
	void (*show)(struct selftest *test, unsigned int n);
	const char *question;
	bool (*judge)(struct selftest *test);
	struct suspect suspect;
	void (*investigate)(struct selftest *test, const struct series *series,
			    struct suspects *suspects);
	bool not_if_cautious;
};

#define QUESTION_BLANK	"Is the glass blank?"

/* parts.c and behaviours.c. The last entry of each array has no name. */
extern const struct series part_series[];
extern const struct series behaviour_series[];
void show_all_off(struct selftest *test, unsigned int n);
void show_sample(struct selftest *test);
void show_sample_alone(struct selftest *test, unsigned int n);

/* read-back.c */
enum read_back { READ_BACK_IMPOSSIBLE, READ_BACK_RIGHT, READ_BACK_WRONG };
enum read_back read_back(struct selftest *test);

/* session.c. A failed write sets test->error. A question exits if the user stops. */
void set(struct selftest *test, const char *file, const char *value);
void light(struct selftest *test);
void light_all(struct selftest *test, bool lit);
void refresh(struct selftest *test);
void draw(struct selftest *test);
bool ask(struct selftest *test, const char *question);

/* causes.c */
void investigate_all_on(struct selftest *test, const struct series *series,
			struct suspects *suspects);
void investigate_all_off(struct selftest *test, const struct series *series,
			 struct suspects *suspects);
void investigate_part(struct selftest *test, const struct series *series,
		      struct suspects *suspects);
void investigate_blinker(struct selftest *test, const struct series *series,
			 struct suspects *suspects);
void investigate_error(struct selftest *test, struct suspects *suspects);

/* verdict.c */
void print_suspect(struct selftest *test, const struct suspect *suspect, bool likeliest);

#endif
