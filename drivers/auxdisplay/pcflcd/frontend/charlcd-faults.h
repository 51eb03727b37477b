/* SPDX-License-Identifier: GPL-2.0 */
/* Registration with the kernel's charlcd core, and workarounds for its faults. */

#ifndef _PCFLCD_CHARLCD_FAULTS_H
#define _PCFLCD_CHARLCD_FAULTS_H

#include <linux/notifier.h>
#include <linux/types.h>

struct charlcd;
struct charlcd_ops;

/*
 * print() receives this character for a space that the user wrote, and ' ' for
 * charlcd's own padding. A tab is unambiguous because charlcd never prints tabs.
 */
#define PCFLCD_TYPED_SPACE	'\t'
/* The bytes in charlcd's escape buffer after the leading "[L", including the NUL */
#define PCFLCD_ESCAPE_SIZE	23

struct charlcd *pcflcd_charlcd_register_once(const struct charlcd_ops *ops, notifier_fn_t detach);
void pcflcd_charlcd_copy_escape(char copy[PCFLCD_ESCAPE_SIZE], const char *escape);
void pcflcd_charlcd_copy_cursor(const struct charlcd *lcd, unsigned long *x, unsigned long *y);
bool pcflcd_charlcd_writer_is_killed(void);

#endif /* _PCFLCD_CHARLCD_FAULTS_H */
