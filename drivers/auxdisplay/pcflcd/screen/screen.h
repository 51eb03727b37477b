/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screen holds what the glass is wanted to show. Front ends change it with
 * the calls below and then commit; the core composes frames from it.
 */

#ifndef _PCFLCD_SCREEN_H
#define _PCFLCD_SCREEN_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "../chip.h"
#include "../glass/glass.h"
#include "../text/segments.h"
#include "pixels.h"

struct pcflcd_screen;

#define PCFLCD_DRAW_SHOWN	(-1)

enum pcflcd_toggle {
	/* Two ways to blank the glass, beside &pcflcd_settings.status */
	PCFLCD_TERMINAL_OFF,
	PCFLCD_FB_OFF,
	/* The cursor shows; its position blinks */
	PCFLCD_UNDERLINE,
	PCFLCD_BLOCK,
	/* Blinking swaps banks 0 and 1 */
	PCFLCD_BLINK_BANKS,
	PCFLCD_BACKLIGHT,
	PCFLCD_TOGGLES
};

/**
 * struct pcflcd_settings - how the banks are shown
 * @shown: the bank on the glass
 * @draw: the bank that takes writes, or PCFLCD_DRAW_SHOWN
 * @status: on, off, inverse or test
 * @blink_mhz: the rate of blinking, or 0
 * @blink_start: when its first phase began
 * @refresh_ms: how often to send everything, or 0
 * @on: by &enum pcflcd_toggle
 */
struct pcflcd_settings {
	unsigned int shown;
	int draw;
	enum pcflcd_status status;
	unsigned int blink_mhz;
	ktime_t blink_start;
	unsigned int refresh_ms;
	bool on[PCFLCD_TOGGLES];
};

/* Text for one line, and the offset from which its next step shows it if it scrolls. */
struct pcflcd_message {
	const u8 *bytes;
	size_t len;
	size_t next;
};

/**
 * struct pcflcd_sink - who takes the screen to the chips; see the commit calls
 * @commit: also reports a failure of the backlight if asked to
 * @commit_soon: safe in any context
 */
struct pcflcd_sink {
	int (*commit)(struct pcflcd_sink *sink, bool backlight);
	void (*commit_soon)(struct pcflcd_sink *sink);
};

/* For the core */
struct pcflcd_screen *devm_pcflcd_screen_create(struct device *dev,
						const struct pcflcd_glass *glass,
						const struct pcflcd_caps *caps,
						struct pcflcd_sink *sink);
int pcflcd_screen_init_text(struct pcflcd_screen *screen);
ktime_t pcflcd_screen_compose(struct pcflcd_screen *screen, const struct pcflcd_settings *settings,
			      ktime_t now, struct pcflcd_frame *frame);

/* Sending. The first two wait for the chips; the last is safe in any context. */
int pcflcd_screen_commit(struct pcflcd_screen *screen);
int pcflcd_screen_commit_backlight(struct pcflcd_screen *screen);
void pcflcd_screen_commit_soon(struct pcflcd_screen *screen);

/* Settings and icons. Safe in any context. */
struct pcflcd_settings pcflcd_screen_settings(struct pcflcd_screen *screen);
unsigned int pcflcd_screen_banks(const struct pcflcd_screen *screen);
int pcflcd_screen_set_shown(struct pcflcd_screen *screen, unsigned int bank);
int pcflcd_screen_set_draw(struct pcflcd_screen *screen, int bank);
void pcflcd_screen_set_status(struct pcflcd_screen *screen, enum pcflcd_status status);
void pcflcd_screen_set_blink(struct pcflcd_screen *screen, unsigned int mhz);
void pcflcd_screen_set_refresh(struct pcflcd_screen *screen, unsigned int ms);
void pcflcd_screen_set_toggle(struct pcflcd_screen *screen, enum pcflcd_toggle which, bool on);
void pcflcd_screen_set_icon(struct pcflcd_screen *screen, unsigned int icon, u8 level);

/*
 * The dots of all banks, in pages that anyone may draw on at any time. Between
 * the first two calls they, the other two and the settings outlive the display.
 */
const struct pcflcd_pixels *pcflcd_screen_get_pixels(struct pcflcd_screen *screen);
void pcflcd_screen_put_pixels(struct pcflcd_screen *screen);
unsigned int pcflcd_screen_pixel_pages(const struct pcflcd_screen *screen);
int pcflcd_screen_set_depth(struct pcflcd_screen *screen, unsigned int depth);

/* For all banks. These may sleep. */
enum pcflcd_align pcflcd_screen_align(struct pcflcd_screen *screen);
int pcflcd_screen_set_align(struct pcflcd_screen *screen, enum pcflcd_align align);
void pcflcd_screen_drop_boot_text(struct pcflcd_screen *screen);
unsigned int pcflcd_screen_columns(struct pcflcd_screen *screen);
unsigned int pcflcd_screen_max_columns(const struct pcflcd_screen *screen);

/* The rest acts on the bank that takes writes, and may sleep. */

int pcflcd_screen_replace_text(struct pcflcd_screen *screen, unsigned int y, const u8 *bytes,
			       size_t len);
size_t pcflcd_screen_read_text(struct pcflcd_screen *screen, char *page);
void pcflcd_screen_clear_text(struct pcflcd_screen *screen);
void pcflcd_screen_rotate_text(struct pcflcd_screen *screen, bool left);

unsigned int pcflcd_screen_put_byte(struct pcflcd_screen *screen, u8 byte);
void pcflcd_screen_move_cursor(struct pcflcd_screen *screen, unsigned int x, unsigned int y);
bool pcflcd_screen_skip_sign(struct pcflcd_screen *screen);
void pcflcd_screen_erase_from(struct pcflcd_screen *screen, unsigned int x);

bool pcflcd_screen_start_message(struct pcflcd_screen *screen, unsigned int y,
				 struct pcflcd_message *message, bool hold);
void pcflcd_screen_pause_message(struct pcflcd_screen *screen, unsigned int y,
				 struct pcflcd_message *message);
bool pcflcd_screen_step_message(struct pcflcd_screen *screen, unsigned int y,
				struct pcflcd_message *message);

void pcflcd_screen_set_map(struct pcflcd_screen *screen, unsigned int y, struct pcflcd_map map);
void pcflcd_screen_define_glyph(struct pcflcd_screen *screen, unsigned int glyph,
				const u8 rows[PCFLCD_GLYPH_ROWS]);

void pcflcd_screen_read_elements(struct pcflcd_screen *screen, unsigned long *lit);
void pcflcd_screen_replace_elements(struct pcflcd_screen *screen, const unsigned long *lit);
void pcflcd_screen_set_elements(struct pcflcd_screen *screen, const unsigned long *mask,
				const unsigned long *lit);
bool pcflcd_screen_element(struct pcflcd_screen *screen, unsigned int element);
void pcflcd_screen_set_element(struct pcflcd_screen *screen, unsigned int element, bool lit);

#endif /* _PCFLCD_SCREEN_H */
