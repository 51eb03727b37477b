#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: maps the displays of plain.dtso, and prints their overlays.
set -eu

# The salvaged board of vogelchr/pcf8566-linux-i2c: a to g and the point of each digit
board='
19.0 21.0 21.1 19.2 22.1 22.0 19.1 16.2
15.0 18.0 18.1 15.2 16.1 16.0 15.1 13.2
12.0 10.0 10.1 12.2 13.1 13.0 12.1 10.2
9.0 7.0 7.1 9.2 14.1 14.0 9.1 7.2
6.0 1.0 1.1 6.2 4.1 4.0 6.1 1.2
0.0 4.2 3.2 0.2 3.1 3.0 0.1'

# Says what a person would see. It looks at the chip, and not at the question.
look() {
	local lit='' chip list element index=0

	while read -r chip _ _ _ list; do
		[ "$chip" != pcf8566 ] || lit=$((list / 4)).$((list % 4))
	done </sys/kernel/debug/pcflcd-sim/i2c-1/glass

	set -- a b c d e f g dp
	for element in $board; do
		if [ "$element" = "$lit" ]; then
			shift $((index % 8))
			echo "$((index / 8 + 1))$1"
			return
		fi
		index=$((index + 1))
	done
	echo nothing
}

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
