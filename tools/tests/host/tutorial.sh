#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Follows Documentation/tutorial.rst, from the pin table to lit glass in a guest.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

PATH=$("$top/tools/guest/host-tools.sh"):$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" && mkdir -p boot/overlays sys/firmware/devicetree/base || exit
echo 'Raspberry Pi 4 Model B' >sys/firmware/devicetree/base/model
export PCFLCD_SYSFS=$scratch/sys

block() {
	sed -n "/^   :name: own-$1\$/,/^[^ ]/ { /^   :name:/d; s/^   //p }" \
		"$top/Documentation/tutorial.rst" | grep .
}

# follow NAME: runs that block, with the boot partition in this folder.
follow() {
	local commands

	commands=$(block "$1") && bash -ec "sudo() { \"\$@\"; }; reboot() { :; }
		${commands//\/boot\/firmware/boot}" </dev/null
}

prints_as_shown() {
	follow "$1" >printed && diff <(block "$1-output") printed
}

# "prepare" applies the parameters of config.txt, as the Pi's firmware would.
glass_lights_up() {
	local line chips

	follow install && line=$(sed -n 's/^dtoverlay=//p' boot/config.txt) &&
		chips=$(prepare "boot/overlays/${line/,/.dtbo,}" display.dtso) || return
	"$top/tools/guest/boot.sh" -c "$chips" -o display.dtso arm64 "coldplug
		$(block use)
		sleep 0.2
		echo on >/sys/bus/i2c/devices/1-0038/display
		cat /sys/kernel/debug/pcflcd-sim/i2c-1/glass" >console || return

	# From the table: 1G, 2B 2C, 3G 3E 3D 3A 3B DP3, 4F 4G 4D 4A 4C, BAT and T2
	diff console - <<<'pcf8576 0x38 0 4 1,13-14,17-21,23-25,27-28,30,32,34'
}

demo_takes_the_file() {
	make -s -C "$top" demo PANEL="$scratch/clock.dtso" TEXT=12:34 </dev/null >screen &&
		diff <(sed -n '/╭/,/╰/p' screen) <(pcflcd preview clock.dtso 12:34)
}

run_case "the table is saved" follow table
run_case "import prints what the page shows" prints_as_shown import
run_case "preview prints what the page shows" prints_as_shown preview
run_case "check accepts the overlay" follow check
run_case "the glass lights up" glass_lights_up
run_case "the demo shows what preview does" demo_takes_the_file
[ "$failed" = 0 ]
