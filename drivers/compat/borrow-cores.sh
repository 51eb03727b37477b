#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# borrow-cores.sh KDIR [KSRC]: leaves in cores/ the source of those of charlcd
# and line-display that the kernel lacks. Kbuild builds what it finds there.
set -eu

kdir=$1 source=${2:-}
compat=$(cd "$(dirname "$0")" && pwd)
cores=$compat/cores

# Prints the oldest linux-source tarball from 6.12 on, which newer kernels can
# build too, else the .deb's copy.
find_source() {
	{
		echo /usr/src/linux-source-6.12
		ls /usr/src/linux-source-*.tar.* 2>/dev/null || true
	} | sed 's/\.tar\./ &/' | sort -V -k 1,1 | tr -d ' ' |
		sed '0,/linux-source-6\.12$/d' | head -n 1 | grep . ||
		ls -d "$compat/../../kernel-cores" 2>/dev/null || true
}

# Prints a folder that holds the cores' files.
open_source() {
	if [ -f "$source" ]; then
		# Reading a tarball takes a Raspberry Pi minutes: do it once.
		unpacked=$cores/$(stat -L -c '%n %s %Y' "$source" | cksum | cut -d ' ' -f 1)
		if [ ! -d "$unpacked" ]; then
			echo "pcflcd: taking charlcd and line-display from $source" >&2
			mkdir -p "$unpacked.new"
			tar -xf "$source" -C "$unpacked.new" --wildcards --transform 's|.*/||' \
				'*drivers/auxdisplay/charlcd.[ch]' \
				'*drivers/auxdisplay/line-display.[ch]' || exit
			mv "$unpacked.new" "$unpacked"
		fi
		echo "$unpacked"
	elif [ -d "$source/drivers/auxdisplay" ]; then
		echo "$source/drivers/auxdisplay"
	else
		echo "$source"
	fi
}

# borrow NAME CONFIG-SYMBOL FRONT-END
borrow() {
	if grep -q "^CONFIG_$2=" "$kdir/include/config/auto.conf"; then
		rm -f "$cores/$1.c" "$cores/$1.h"
	elif [ -z "$source" ]; then
		rm -f "$cores/$1.c" "$cores/$1.h"
		echo "pcflcd: building without $3, as this kernel has no $1:" \
			"install linux-source-6.12 or later, or name a kernel source with KSRC=" >&2
	else
		folder=$(open_source)
		for file in "$1.c" "$1.h"; do
			if [ ! -f "$folder/$file" ]; then
				echo "pcflcd: $source is no kernel source: it has no $file" >&2
				exit 1
			fi
			cmp -s "$folder/$file" "$cores/$file" || cp "$folder/$file" "$cores/$file"
		done
	fi
}

[ -n "$source" ] || source=$(find_source)
mkdir -p "$cores"
borrow charlcd CHARLCD /dev/lcd
borrow line-display LINEDISP linedisp
