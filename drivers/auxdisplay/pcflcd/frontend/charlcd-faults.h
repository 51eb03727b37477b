/* SPDX-License-Identifier: GPL-2.0 */
/* What keeps the faults of the kernel's charlcd from doing harm. */

#ifndef _PCFLCD_CHARLCD_FAULTS_H
#define _PCFLCD_CHARLCD_FAULTS_H

#include <linux/notifier.h>
#include <linux/types.h>

struct charlcd;
struct charlcd_ops;

/* What a space that was written is printed as. A ' ' is charlcd's padding. */
#define PCFLCD_TYPED_SPACE	'\t'
/* What charlcd's buffer holds after "[L", with the NUL */
#define PCFLCD_ESCAPE_SIZE	23

struct charlcd *pcflcd_charlcd_register_once(const struct charlcd_ops *ops, notifier_fn_t detach);
void pcflcd_charlcd_copy_escape(char copy[PCFLCD_ESCAPE_SIZE], const char *escape);
void pcflcd_charlcd_copy_cursor(const struct charlcd *lcd, unsigned long *x, unsigned long *y);
bool pcflcd_charlcd_writer_is_killed(void);

#endif /* _PCFLCD_CHARLCD_FAULTS_H */
