#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# find-headers.sh KDIR [KSRC]: leaves in cores/ the real headers of the cores
# that the kernel has itself, if its source is here. Kbuild holds include/
# against what it finds there.
set -eu

kdir=$1 named=${2:-}
compat=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=drivers/compat/kernel-source.sh
. "$compat/kernel-source.sh"

# The newest kernel that include/ is known to match.
checked=7.3
series=$(kernel_series)

# A source of another series does for borrowing, but proves nothing of this kernel.
own_source() {
	for candidate in "$kdir/source" "$kdir" "$named" "$packaged_cores" \
		/usr/src/linux-source-*; do
		# A package of headers has the Makefile too.
		if [ -f "$candidate" ] || [ -f "$(open_source "$candidate")/charlcd.h" ]; then
			[ "$(series_of "$candidate")" != "$series" ] || echo "$candidate"
		fi
	done | head -n 1
}

# find_header NAME CONFIG-SYMBOL
find_header() {
	kernel_has "$2" && ! switched_off "$2" || return 0
	if [ -n "$source" ]; then
		folder=$(open_source "$source")
		take "$folder" "$1.h"
		return
	fi
	rm -f "$cores/$1.h"
	[ -z "$named" ] || [ -n "$(series_of "$named")" ] ||
		echo "pcflcd: not checking $1: cannot tell which kernel $named is the source of" >&2
	in_order "$series" $checked ||
		echo "pcflcd: warning: Linux $series may have changed $1 since $checked, which" \
			"would corrupt memory: to have that checked," \
			"$(source_advice "$series" "-$series\\b")" >&2
}

source=$(own_source)
find_header charlcd CHARLCD
find_header line-display LINEDISP
