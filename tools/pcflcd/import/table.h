/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A pin table on its way from text to answers. The one idea is that the labels give the grid:
 * a row or column that names one COM belongs to that COM, and a numbered row or column that
 * crosses it is a pin. Whatever surrounds the grid is ignored, unless it names a segment that
 * the grid lacks.
 *
 *   text.c      reads the file, and removes comment marks and box drawing
 *   split.c     splits the lines into cells, with columns.c if only blanks separate them
 *   cell.c      says what kind of name a cell holds
 *   blocks.c    groups the rows into blocks, with lists.c for cells such as 1A/1B/1C/1D
 *   grid.c      finds the COMs and the pins of a block
 *   wiring.c    gives each pin an output, and each COM a backplane
 *   meaning.c   turns each cell into an answer of "pcflcd map", with letters.c for 14 segments
 *
 * These files exit with a message if the table leaves any doubt about a cell's place.
 */
#ifndef PCFLCD_TABLE_H
#define PCFLCD_TABLE_H

#include "command.h"
#include "map/answer-set.h"

#define MAX_COMS	32
#define NO_COM		(-1)
/* The most cells that the pins and COMs may have between them */
#define MAX_GRID_CELLS	4096

/* Masks of what follows a digit's number: a letter, half of a letter (G1, G2), or DP. */
#define LETTER(letter)		BIT_ULL((letter) - 'A')
#define HALF(letter, half)	BIT_ULL(26 + 2 * ((letter) - 'A') + (half) - 1)
#define LETTER_DP		BIT_ULL(63)
#define LETTERS_A_TO_F		(LETTER('G') - 1)
#define LETTERS_A_TO_G		(LETTER('H') - 1)
#define LETTERS_H_TO_Z		(HALF('A', 1) - LETTER('H'))

#define NO_WHOLE_DIGIT \
	"no digit comes out whole. Segments need names such as 1A to 1G; if the table has other " \
	"names, give each its meaning, as in --cell A1=1a"

enum cell_kind {
	CELL_EMPTY,
	CELL_COM,	/* names one COM, as "COM2" and "9 - COM2" do */
	CELL_SEGMENT,	/* has a word that names a segment a to g or a point, such as "1A" */
	CELL_OTHER,
};

struct table_cell {
	char *text;
	unsigned int line;
	enum cell_kind kind;
	unsigned int number;	/* of the COM or the digit */
	u64 letters;		/* of its first word that is a segment */
	unsigned int segments;	/* how many of its words are segments */
	const char *answer;	/* from --cell, or NULL */
	unsigned int x;		/* where a word starts on the screen, for columns.c */
	unsigned int width;
	bool padded;		/* two spaces follow the word */
};

struct row {
	struct table_cell *cells;
	unsigned int count;
	bool after_blank_line;
	int com;		/* the COM that a column of grid.c belongs to, or NO_COM */
};

struct rows {
	struct row *list;
	unsigned int count;
};

struct pin {
	const struct table_cell *label;		/* such as "5" or "SEG3" */
	const struct table_cell *wired_to;	/* the cell that gives the output, or NULL */
	const struct table_cell *may_be_output;	/* a plain number under "SEG" or "Output" */
	const struct table_cell *cells[MAX_COMS + 1];	/* lowest COM first */
	unsigned int output;
};

struct table {
	const struct arguments *args;
	const char *name;
	FILE *assumptions;
	const char *const *com_words;	/* what the table calls a COM, NULL-terminated */
	bool has_falling_coms;		/* somewhere it has a series such as COM4/COM3 */
	bool has_lists;			/* it has cells such as 1A/1B/1C/1D */
	struct rows rows;
	struct rows columns;		/* has the cells that the pins point to */

	u64 coms;			/* has bit n set if there is a COM n */
	unsigned int n_coms;
	unsigned int backplanes[MAX_COMS + 1];	/* lowest COM first */
	struct pin *pins;		/* the segment pins, in the table's order */
	unsigned int n_pins;
};

#define MAX_LETTERS	10

/* A maker's letters for our g1 g2 h i j k l m, and for a2 d2 on 16 segments */
struct lettering {
	unsigned int count;
	u64 letters[MAX_LETTERS];
	u64 all;
};

/* text.c */
__printf(3, 4) __noreturn void refuse(const struct table *table, unsigned int line,
				      const char *format, ...);
__printf(2, 3) void assume(const struct table *table, const char *format, ...);
char *read_text(const struct table *table);

/* split.c */
struct row *add_row(struct rows *rows, bool after_blank_line);
struct table_cell *add_cell(const struct table *table, struct row *row, const char *text,
			    size_t length, unsigned int line);
unsigned int count_kind(const struct row *row, enum cell_kind kind);
unsigned int count_pin_numbers(const struct row *row);
int com_of(const struct row *row);
void free_rows(struct rows *rows);
void split_table(struct table *table, const char *text);

/* columns.c */
void split_at_blanks(const struct table *table, struct rows *rows, const char *text);
void align_words(const struct table *table, struct rows *rows);

/* cell.c */
extern const char *const backplane_words[], *const output_words[];
const char *find_label(const char *text, const char *const *words, unsigned int *number);
const char *pin_number(const struct table_cell *cell);
bool are_alike(const struct table_cell *a, const struct table_cell *b);
u64 take_letter(const char **text);
u64 parse_letters(const char *text, unsigned int *digit);
void choose_com_words(struct table *table, const char *text);
void classify(const struct table *table, struct table_cell *cell);

/* lists.c */
bool has_falling_series(const struct table *table, const char *text);
bool has_list_heading(const struct row *row);
bool is_row_of_lists(const struct row *row);
unsigned int list_length(const struct row *row);
void unfold_lists(struct table *table, const struct row *column, bool has_heading);

/* blocks.c */
void read_blocks(struct table *table);

/* grid.c */
void find_pins(struct table *table, const struct row *first, const struct row *end);

/* wiring.c */
bool outputs_name_a_heading(const struct arguments *args);
void assign_outputs(struct table *table, const struct pcflcd_cascade *cascade);
unsigned int assign_backplanes(struct table *table);

/* letters.c */
void choose_lettering(const struct table *table, struct lettering *lettering, u64 used);
const char *segment_name(const struct lettering *lettering, u64 digit_letters, u64 letter);

/* meaning.c */
void add_answers(const struct table *table, struct answer_set *answers);

#endif
