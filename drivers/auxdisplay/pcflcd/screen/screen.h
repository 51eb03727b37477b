/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screen holds what the glass should show: text, elements, pixels, icons and settings.
 * A front end changes the screen with the functions below, and then calls
 * pcflcd_screen_commit() or one of its variants. The core then composes a frame from the
 * screen and sends it to the chips.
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

/* The value of &pcflcd_settings.draw that sends writes to whichever bank is shown. */
#define PCFLCD_DRAW_SHOWN	(-1)

enum pcflcd_toggle {
	/* /dev/lcd or fbdev has blanked the glass. Each overrides &pcflcd_settings.status. */
	PCFLCD_TERMINAL_OFF,
	PCFLCD_FB_OFF,
	/* The cursor of /dev/lcd shows as an underline. */
	PCFLCD_CURSOR_UNDERLINE,
	/* The cursor of /dev/lcd shows as a blinking block. */
	PCFLCD_CURSOR_BLOCK,
	/* Blinking alternates between banks 0 and 1 instead of blanking the glass. */
	PCFLCD_BLINK_BANKS,
	PCFLCD_BACKLIGHT,
	PCFLCD_TOGGLES
};

/**
 * struct pcflcd_settings - how the banks (whole stored pictures) are shown
 * @shown: the bank that is on the glass
 * @draw: the bank selected for writing, or PCFLCD_DRAW_SHOWN for whichever bank is shown
 * @status: whether the display is on, off, inverse or in test mode (all elements lit)
 * @blink_mhz: the blink rate in millihertz, or 0 for no blinking
 * @blink_start: the time at which blinking at this rate began
 * @contrast: 0 (faintest) to PCFLCD_MAX_CONTRAST, for chips that can set it
 * @refresh_ms: the interval at which the whole frame is sent again, or 0 for never
 * @on: the state of each &enum pcflcd_toggle
 */
struct pcflcd_settings {
	unsigned int shown;
	int draw;
	enum pcflcd_status status;
	unsigned int blink_mhz;
	ktime_t blink_start;
	unsigned int contrast;
	unsigned int refresh_ms;
	bool on[PCFLCD_TOGGLES];
};

/**
 * struct pcflcd_message - text for one line, which scrolls if it is too long
 * @bytes: the text, which the caller owns
 * @len: the length of @bytes
 * @next: the offset in @bytes at which the next scroll step starts. The
 *	pcflcd_screen_*_message() functions set it.
 */
struct pcflcd_message {
	const u8 *bytes;
	size_t len;
	size_t next;
};

/**
 * struct pcflcd_sink - callbacks that ask the driver's core to send a frame to the chips
 * @commit: sends the frame and waits, and returns 0 or a negative error code. If backlight
 *	is true, a failure to switch the backlight also counts as an error.
 * @commit_soon: schedules the frame to be sent; must be safe in any context
 */
struct pcflcd_sink {
	int (*commit)(struct pcflcd_sink *sink, bool backlight);
	void (*commit_soon)(struct pcflcd_sink *sink);
};

/* These functions are for the core, not for front ends. */
struct pcflcd_screen *devm_pcflcd_screen_create(struct device *dev,
						const struct pcflcd_glass *glass,
						const struct pcflcd_caps *caps,
						struct pcflcd_sink *sink);
int pcflcd_screen_init_text(struct device *dev, struct pcflcd_screen *screen);
ktime_t pcflcd_screen_compose(struct pcflcd_screen *screen, const struct pcflcd_settings *settings,
			      ktime_t now, struct pcflcd_frame *frame);

/*
 * Send what the glass should show to the chips. pcflcd_screen_commit_soon() is safe in any
 * context. The other two functions sleep until the transfer has finished.
 */
int pcflcd_screen_commit(struct pcflcd_screen *screen);
int pcflcd_screen_commit_backlight(struct pcflcd_screen *screen);
void pcflcd_screen_commit_soon(struct pcflcd_screen *screen);

/* Read and change the settings and the icons. These functions are safe in any context. */
struct pcflcd_settings pcflcd_screen_get_settings(struct pcflcd_screen *screen);
unsigned int pcflcd_screen_banks(const struct pcflcd_screen *screen);
int pcflcd_screen_set_shown(struct pcflcd_screen *screen, unsigned int bank);
int pcflcd_screen_set_draw(struct pcflcd_screen *screen, int bank);
void pcflcd_screen_set_status(struct pcflcd_screen *screen, enum pcflcd_status status);
void pcflcd_screen_set_blink(struct pcflcd_screen *screen, unsigned int mhz);
void pcflcd_screen_set_contrast(struct pcflcd_screen *screen, unsigned int contrast);
void pcflcd_screen_set_refresh(struct pcflcd_screen *screen, unsigned int ms);
void pcflcd_screen_set_toggle(struct pcflcd_screen *screen, enum pcflcd_toggle which, bool on);
void pcflcd_screen_set_icon(struct pcflcd_screen *screen, unsigned int icon, u8 level);

/*
 * The pixels of all banks (stored pictures) are in whole pages, which fbdev may map and
 * draw on at any time without a lock.
 *
 * An open framebuffer can outlive the display, so pcflcd_screen_get_pixels() takes a
 * reference to the screen. Until pcflcd_screen_put_pixels() drops that reference, the
 * pixels, these four functions and the settings remain usable, even after the driver is
 * unbound.
 */
const struct pcflcd_pixels *pcflcd_screen_get_pixels(struct pcflcd_screen *screen);
void pcflcd_screen_put_pixels(struct pcflcd_screen *screen);
unsigned int pcflcd_screen_pixel_pages(const struct pcflcd_screen *screen);
int pcflcd_screen_set_depth(struct pcflcd_screen *screen, unsigned int depth);

/* These functions do not depend on which bank is selected for writing. They may sleep. */
enum pcflcd_align pcflcd_screen_get_align(struct pcflcd_screen *screen);
int pcflcd_screen_set_align(struct pcflcd_screen *screen, enum pcflcd_align align);
void pcflcd_screen_drop_boot_text(struct pcflcd_screen *screen);
unsigned int pcflcd_screen_columns(struct pcflcd_screen *screen);
unsigned int pcflcd_screen_max_columns(const struct pcflcd_screen *screen);
void pcflcd_screen_set_map(struct pcflcd_screen *screen, unsigned int y,
			   struct pcflcd_segment_map map);
void pcflcd_screen_define_glyph(struct pcflcd_screen *screen, unsigned int glyph,
				const u8 rows[PCFLCD_GLYPH_ROWS]);

/* The remaining functions act on the bank (picture) that is selected for writing, and may sleep. */

int pcflcd_screen_replace_text(struct pcflcd_screen *screen, unsigned int y, const u8 *bytes,
			       size_t len);
int pcflcd_screen_replace_line(struct pcflcd_screen *screen, unsigned int y, const u8 *bytes,
			       size_t len);
size_t pcflcd_screen_read_text(struct pcflcd_screen *screen, char *page);
size_t pcflcd_screen_read_line(struct pcflcd_screen *screen, unsigned int y, char *page);
void pcflcd_screen_clear_text(struct pcflcd_screen *screen);
void pcflcd_screen_rotate_text(struct pcflcd_screen *screen, bool left);

unsigned int pcflcd_screen_put_byte(struct pcflcd_screen *screen, u8 byte);
void pcflcd_screen_move_cursor(struct pcflcd_screen *screen, unsigned int x, unsigned int y);
bool pcflcd_screen_skip_sign(struct pcflcd_screen *screen);
void pcflcd_screen_erase_from(struct pcflcd_screen *screen, unsigned int x);

bool pcflcd_screen_start_message(struct pcflcd_screen *screen, unsigned int y,
				 struct pcflcd_message *message, bool paused);
void pcflcd_screen_pause_message(struct pcflcd_screen *screen, unsigned int y,
				 struct pcflcd_message *message);
bool pcflcd_screen_step_message(struct pcflcd_screen *screen, unsigned int y,
				struct pcflcd_message *message);

void pcflcd_screen_read_elements(struct pcflcd_screen *screen, unsigned long *lit);
void pcflcd_screen_replace_elements(struct pcflcd_screen *screen, const unsigned long *lit);
void pcflcd_screen_set_elements(struct pcflcd_screen *screen, const unsigned long *mask,
				const unsigned long *lit);
bool pcflcd_screen_get_element(struct pcflcd_screen *screen, unsigned int element);
void pcflcd_screen_set_element(struct pcflcd_screen *screen, unsigned int element, bool lit);

#endif /* _PCFLCD_SCREEN_H */
