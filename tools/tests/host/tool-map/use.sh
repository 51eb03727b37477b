#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: tries the overlays that "pcflcd map" wrote.

sim=/sys/kernel/debug/pcflcd-sim/i2c-1
board=/sys/bus/i2c/devices/1-003e
mixed=/sys/bus/i2c/devices/1-0038

# same NAME GOT WANTED
same() {
	if [ "$2" = "$3" ]; then
		echo "ok $1"
	else
		echo "not ok $1"
		echo "# expected '$3', got '$2'"
	fi
}

# lit ADDRESS
lit() {
	awk -v address="$1" '$2 == address { print $5 }' "$sim/glass"
}

coldplug

booted=$(lit 0x3e)
echo HELLO >$board/text
ours=$(lit 0x3e)
echo >$board/text
blank=$(lit 0x3e)
# What vogelchr/pcf8566-linux-i2c sends for HELLO
echo '7C 48' >$sim/send
echo '7C E0 00 0C 00 C0 A0 02 00 2C CE C0 04 0C C0' >$sim/send
same "the mapped board shows HELLO" "$blank $ours" "- $(lit 0x3e)"
same "the boot text is kept" "$booted" "$ours"
same "the mapped board has six digits" "$(cat $board/geometry)" 6x1

same "the lines are kept" "$(cat $mixed/geometry)" 2x2
same "the chip's settings are kept" \
	"$(cat $mixed/name) $(grep 0x39 $sim/state | grep -oE '\<(mux|bias|lp)=[^ ]*' | sort | xargs)" \
	'pcf8576c bias=2 lp=1 mux=2'

printf '1:T.\nE' >$mixed/text
same "digits of every kind work" "$(lit 0x39)" 0-1,3,6-12,17-18
echo >$mixed/text
echo 1 >/sys/class/leds/1-0038::bell/brightness
echo 2 >/sys/class/leds/1-0038::signal/brightness
# Unlike a brightness, this write waits for the chips.
sleep 0.1
echo on >$mixed/display
same "icons and bars work" "$(lit 0x39)" 13-14,16

powered=$(echo /sys/devices/platform/bench_powered/i2c-*)
sim=${sim%/*}/${powered##*/} powered=$(echo "$powered"/*-0039)
echo test >"$powered/display"
same "the supply, the clock and the backlight are kept" \
	"$(lit 0x39) $(grep -oE '(vdd|clock)=.' "$sim/state" | xargs) $(cat "$powered/backlight")" \
	'0-159 vdd=1 clock=1 0'
