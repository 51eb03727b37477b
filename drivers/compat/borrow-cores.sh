#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# borrow-cores.sh KDIR [KSRC]: leaves in cores/ the source of those of charlcd
# and line-display that the kernel lacks. Kbuild builds what it finds there.
set -eu

kdir=$1 source=${2:-}
compat=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=drivers/compat/kernel-source.sh
. "$compat/kernel-source.sh"

# Prints the oldest linux-source tarball from 6.12 on, which newer kernels can
# build too, else the .deb's copy.
find_source() {
	{
		echo /usr/src/linux-source-6.12
		ls /usr/src/linux-source-*.tar.* 2>/dev/null || true
	} | sed 's/\.tar\./ &/' | sort -V -k 1,1 | tr -d ' ' |
		sed '0,/linux-source-6\.12$/d' | head -n 1 | grep . ||
		ls -d "$packaged_cores" 2>/dev/null || true
}

# borrow NAME CONFIG-SYMBOL FRONT-END
borrow() {
	if switched_off "$2"; then
		rm -f "$cores/$1.c" "$cores/$1.h"
	elif kernel_has "$2"; then
		rm -f "$cores/$1.c"
	elif [ -z "$source" ]; then
		rm -f "$cores/$1.c" "$cores/$1.h"
		echo "pcflcd: building without $3, as this kernel has no $1:" \
			"$(source_advice "$(kernel_series)")" >&2
	else
		folder=$(open_source "$source")
		for file in "$1.c" "$1.h"; do
			if [ ! -f "$folder/$file" ]; then
				echo "pcflcd: $source is no kernel source: it has no $file" >&2
				exit 1
			fi
			take "$folder" "$file"
		done
		series_of "$source" >"$cores/series"
	fi
}

[ -n "$source" ] || source=$(whole_tree "$kdir")
[ -n "$source" ] || source=$(find_source)
borrow charlcd CHARLCD /dev/lcd
borrow line-display LINEDISP linedisp
