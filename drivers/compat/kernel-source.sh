# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # shares variables with the caller
# Reads the files of charlcd and line-display from a kernel source: a tree, a
# tarball, or a folder with just those files. Yocto's PATH has only some of
# coreutils: the suite "embedded" lists what the scripts here can use on a tree.

# shellcheck source=drivers/compat/advice.sh
. "$compat/advice.sh"

cores=$compat/cores
packaged_cores=$compat/../../kernel-cores
mkdir -p "$cores"

kernel_has() {
	grep -q "^CONFIG_$1=" "$kdir/include/config/auto.conf"
}

# switched_off CHARLCD|LINEDISP: make was told to leave that front end out.
switched_off() {
	env | grep -qx "CONFIG_PCFLCD_$1=n"
}

kernel_series() {
	series_in <"$kdir/include/generated/utsrelease.h"
}

# series_of SOURCE: prints nothing if it cannot be told.
series_of() {
	if [ -f "$1" ]; then
		basename "$1" | series_in
	elif [ -f "$1/series" ]; then
		cat "$1/series"
	elif [ -f "$1/Makefile" ]; then
		sed -En 's/^(VERSION|PATCHLEVEL) = //p' "$1/Makefile" | xargs | tr ' ' .
	fi
}

# open_source SOURCE: prints a folder that holds the cores' files.
open_source() {
	if [ -f "$1" ]; then
		# Reading a tarball takes a Raspberry Pi minutes: do it once.
		unpacked=$cores/$(stat -L -c '%n %s %Y' "$1" | cksum | cut -d ' ' -f 1)
		if [ ! -d "$unpacked" ]; then
			echo "pcflcd: taking charlcd and line-display from $1" >&2
			mkdir -p "$unpacked.new"
			tar -xf "$1" -C "$unpacked.new" --wildcards --transform 's|.*/||' \
				'*drivers/auxdisplay/charlcd.[ch]' \
				'*drivers/auxdisplay/line-display.[ch]' || exit
			mv "$unpacked.new" "$unpacked"
		fi
		echo "$unpacked"
	elif [ -d "$1/drivers/auxdisplay" ]; then
		echo "$1/drivers/auxdisplay"
	else
		echo "$1"
	fi
}

# take FOLDER FILE: into cores/. An unchanged file keeps its date, for make.
take() {
	cmp -s "$1/$2" "$cores/$2" || cp "$1/$2" "$cores/$2"
}
