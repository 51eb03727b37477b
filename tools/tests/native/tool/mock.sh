# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The pcflcd command on the host, with a mock sysfs. Needs common.sh.
: "${tmp:?}"

unset NO_COLOR

# The tool leaves its memory to the system when it gives up.
export ASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=0
export PCFLCD_SYSFS=$tmp/sys PCFLCD_RECORDS=$tmp
device=$PCFLCD_SYSFS/devices/i2c-3/3-0038
simulator=$PCFLCD_SYSFS/kernel/debug/pcflcd-sim/i2c-3

# A PCF8576 without a device tree, and an empty folder to work in
fresh() {
	rm -rf "$PCFLCD_SYSFS" "$tmp/work"
	mkdir -p "$device/driver" "$simulator" "$PCFLCD_SYSFS/bus/i2c/devices" "$tmp/work"
	ln -s "$device" "${device%/*}" "$PCFLCD_SYSFS/bus/i2c/devices"
	echo pcf8576 >"$device/name"
	touch "$device"/{elements,blink,draw_bank,display}
	echo 'pcf8576 0x38 0 4 0-7' >"$simulator/glass"
	cd "$tmp/work" && "$@"
}

check() {
	run_case "$1" fresh "${@:2}"
}

# gives STATUS TEXT COMMAND...
gives() {
	local output status=0

	output=$("${@:3}" 2>&1) || status=$?
	[[ $status = "$1" && $output = *"$2"* ]] && return
	echo "${*:3}: expected status $1 and '$2', got $status and: $output"
	return 1
}

# describe BODY: gives the display a node, at 1:1 so that element n is output n.
describe() {
	rm -rf "$device/of_node"
	dtc -qq -o node.dtb <<<"/dts-v1/; / { nxp,mux-rate = <1>; $1 };" &&
		(cd "$device" && display "$OLDPWD/node.dtb")
}

# "make test" installs xmllint. "make check" does without, if it has to.
well_formed() {
	! command -v xmllint >/dev/null || xmllint --noout "$1"
}

on_terminal() {
	TERM=xterm script -qec "$1" /dev/null
}

# on_board MODEL: the machine has a device tree, with a node for the display's bus.
on_board() {
	mkdir -p "$PCFLCD_SYSFS/firmware/devicetree/base" "$device/../of_node"
	printf '%s\0' "$1" >"$PCFLCD_SYSFS/firmware/devicetree/base/model"
}

on_a_pi() {
	on_board 'Raspberry Pi 4 Model B Rev 1.4'
}
