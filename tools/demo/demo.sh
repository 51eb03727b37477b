#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Boots Debian's stock arm64 kernel with a simulated display, writes to /dev/lcd
# and draws the glass. On a terminal it then leaves a shell in the guest.
#
#   TEXT=...    what to write
#   PANEL=name  a ready panel, or a chip with its default glass
set -euo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../guest/common.sh"
check_host

bindings=$top/dt-bindings

# Prints the name and the simulated chips of everything that has an overlay.
panels() {
	local name

	for name in $(basename -s .dtso "$bindings"/overlays/*.dtso); do
		printf '%s\t%s@0x%s:0\n' "$name" "$name" \
			"$(sed -n 's/.*display@\(..\).*/\1/p' "$bindings/overlays/$name.dtso")"
	done
	"$bindings/panel.sh" list
}

panel=${PANEL:-pcf8576}
panel=${panel#pcflcd-}
chips=
while IFS=$'\t' read -r name description; do
	[ "$name" != "$panel" ] || chips=$description
done < <(panels)
[ -n "$chips" ] || die "no panel is called $panel. There are: $(panels | cut -f 1 | xargs)"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

overlay=$bindings/overlays/$panel.dtso text=23.5
if [ ! -e "$overlay" ]; then
	overlay=$scratch/pcflcd-$panel.dtso text=$("$bindings/panel.sh" demo "$panel")
	"$bindings/panel.sh" overlay "$panel" >"$overlay"
elif [ "$panel" = pcf8578 ]; then
	# Alone it has one column of characters.
	text=$'L\nC\nD\n!'
fi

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
say "Booting Debian's arm64 kernel in QEMU with the overlay $(basename "$overlay" .dtso)"
"$top/tools/guest/boot.sh" "${options[@]}" arm64 'sh /demo/guest.sh'
