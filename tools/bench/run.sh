#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make bench: bytes on the wire, CPU time, and memory.
# Usage: run.sh [wire] [cpu] [memory]
set -euo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../guest/common.sh"
# shellcheck source=tools/native/build.sh
. "$top/tools/native/build.sh"

bench=$top/tools/bench
# A change of depth maps pages, which only a kernel can.
shopt -s extglob
screen=("$top"/drivers/auxdisplay/pcflcd/screen/!(depth).c)
[ $# != 0 ] || set -- wire cpu memory
for part; do
	[[ $part =~ ^(wire|cpu|memory)$ ]] || die "no part '$part'; there are wire, cpu and memory"
done

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

for part; do
	if [ "$part" = memory ]; then
		echo "Memory for each panel in KiB, on Debian's stock arm64 kernel"
		echo
		"$top/tools/guest/boot.sh" -o "$bench/panels.dtso" -f "$bench:/bench" arm64 \
			'sh /bench/memory.sh'
	else
		# As the kernel is built: no vector registers for integer work.
		build_native "$scratch" -O2 -fno-tree-vectorize -fno-strict-aliasing \
			-fno-strict-overflow -include "$top/tools/native/services.h" \
			"$bench"/{"$part",display,scenes}.c "${screen[@]}" -lm
		"$scratch/program"
	fi
	echo
done
