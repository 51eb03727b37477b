#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: maps the displays of plain.dtso, and prints their overlays.
set -eu

sim=/sys/kernel/debug/pcflcd-sim/i2c-1
# shellcheck source=tools/tests/host/tool-map/board.sh
. /parts/board.sh

# sitting ANSWERS: gives that many at most, with a slip and its undo on the way.
sitting() {
	local given=0 question

	# shellcheck disable=SC2094 # it is a pipe
	pcflcd map -d 1-003e board.dtso <replies | while read -r question; do
		given=$((given + 1))
		case $given:$question in
		$(($1 + 1)):*) echo quit ;;
		10:*) echo slip ;;
		11:*) echo undo ;;
		*What\ is*) look ;;
		*That\ was\ all*) echo ;;
		esac
	done >replies
}

coldplug
cd /tmp
mkfifo replies
sitting 40
[ ! -e board.dtso ]
sitting 99

# A digit of each kind on two lines, a colon, an icon and a bar
printf '%s\n' '1b 1c' 1: - 2a 2g1 2G2 2i 2l 2. 3a1 3a2 3d 3g \
	'Signal 2' bell 'signal 3' signal 3e 3f 'done' |
	pcflcd map -d 1-0038 --lines 2,1 mixed.dtso >/dev/null

printf '%s\n' 1a 'done' |
	pcflcd map -d "$(basename /sys/devices/platform/bench_powered/i2c-*/*-0039)" powered.dtso \
		>/dev/null 2>&1

for name in board mixed powered; do
	sed "s/^/$name: /" $name.dtso
done
