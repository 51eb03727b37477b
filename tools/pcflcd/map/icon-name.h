/* SPDX-License-Identifier: GPL-2.0 */
/* Turn what the user calls an icon into a name for the icon's LED. */
#ifndef PCFLCD_ICON_NAME_H
#define PCFLCD_ICON_NAME_H

#define MAX_ICON_NAME	31

const char *name_icon(char name[static MAX_ICON_NAME + 1], const char *text);
void name_unit(char name[static MAX_ICON_NAME + 1], const char *text);

#endif
