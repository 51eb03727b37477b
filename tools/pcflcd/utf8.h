/* SPDX-License-Identifier: GPL-2.0 */
/* UTF-8 by hand: a static program in an initramfs has no locale to ask. */
#ifndef PCFLCD_UTF8_H
#define PCFLCD_UTF8_H

#include <stdio.h>
#include <wchar.h>

#define UTF8_MAX	4

wchar_t utf8_take(const char **text);
void utf8_put(wchar_t character, FILE *out);

#endif
