#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make bench: bytes on the wire, CPU time, and memory.
# Usage: run.sh [wire] [cpu] [memory]
set -euo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../guest/common.sh"

bench=$top/tools/bench
[ $# != 0 ] || set -- wire cpu memory
for part; do
	[[ $part =~ ^(wire|cpu|memory)$ ]] || die "no part '$part'; there are wire, cpu and memory"
done

need make gcc libc6-dev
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
		make -s -C "$top/tools/native" -j"$(nproc)" O="$scratch" \
			CFLAGS='-O2 -fno-tree-vectorize' "$scratch/$part"
		"$scratch/$part"
	fi
	echo
done
