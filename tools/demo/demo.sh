#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Boots Debian's stock arm64 kernel with a simulated display, writes to /dev/lcd
# and draws the glass. On a terminal it then leaves a shell in the guest.
#
#   TEXT=...    what to write
#   PANEL=...   a ready panel, a chip's overlay or a file, with any parameters:
#               meter, thermometer,align=right, pcf8576,mux=2 or ./radio.dtso
set -euo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../guest/common.sh"
check_host

bindings=$top/dt-bindings

chip_overlays=$(basename -s .dtso "$bindings"/overlays/*.dtso)
ready_panels=$("$bindings/panel.sh" list | cut -f 1)

description=${PANEL:-pcf8576} text=23.5
name=${description%%,*}
name=${name#pcflcd-}
if grep -qxFe "$name" <<<"$ready_panels"; then
	description=pcflcd-${description#pcflcd-} text=$("$bindings/panel.sh" demo "$name")
elif grep -qxFe "$name" <<<"$chip_overlays"; then
	description=${description#pcflcd-}
	# Alone it has one column of characters.
	[ "$description" != pcf8578 ] || text=$'L\nC\nD\n!'
elif [[ $description != *.dt[sb]* ]]; then
	die "no panel is called $name. There are: $(xargs <<<"$chip_overlays $ready_panels")"
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

tools=$("$top/tools/guest/host-tools.sh")
headers=$(echo "$("$top/tools/guest/kernel.sh" arm64)"/root/usr/src/*-common/include)
overlay=$scratch/display.dtso
chips=$(CPATH=$bindings:$headers "$tools/prepare" "$description" "$overlay" | xargs)

# In a file, the text passes through no shell.
printf %s "${TEXT:-$text}" >"$scratch/text"
cp "$top/tools/demo/guest.sh" "$scratch"
options=(-c "$chips" -o "$overlay" -f "$scratch:/demo")

if [ -t 0 ] && [ -t 1 ]; then
	# A serial console does not tell the guest about the terminal.
	{
		printf 'export TERM=%q NO_COLOR=%q\n' "${TERM:-dumb}" "${NO_COLOR:-}"
		stty size | awk '{ print "stty rows " $1 " cols " $2 }'
	} >"$scratch/terminal"
	options+=(-i)
fi

"$top/tools/guest/build.sh" arm64 >/dev/null
say "Booting Debian's arm64 kernel in QEMU with the overlay $description"
"$top/tools/guest/boot.sh" "${options[@]}" arm64 'sh /demo/guest.sh'
