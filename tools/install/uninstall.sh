#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Removes all that install.sh put in place.
set -euo pipefail
# shellcheck source=tools/install/common.sh
. "$(dirname "$0")/common.sh"

check_rights uninstall
# Half of an installation under another prefix would go, and half would stay.
[ -d "$data" ] || refuse "nothing is installed under $DESTDIR$PREFIX: was PREFIX= another?"

# Not the installed script, which may be of an earlier version.
"$top/tools/install/setup" detach-displays
rm -f "$DESTDIR"/etc/pcflcd/*.dtb
rmdir "$DESTDIR/etc/pcflcd" 2>/dev/null || true
remove_modules
remove_files
if [ -z "$DESTDIR" ] && getent group pcflcd >/dev/null; then
	groupdel pcflcd
fi
echo "pcflcd: uninstalled. Modules that are loaded stay until the next boot."
