#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The README's overlay on an emulated Raspberry Pi 3, through the kernel's
# i2c-bcm2835. QEMU has no PCF8576: the simulator gets the traced bytes afterwards.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

need make gcc device-tree-compiler
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
transfers=$scratch/transfers

# Leaves one line of hex for each transfer, as the simulator's "send" takes it.
writes_to_dev_lcd() {
	make -s -C "$top/dt-bindings" O="$scratch" "$scratch/pcf8576.dtbo" || return
	"$top/tools/guest/boot.sh" -p "$scratch/trace" -o "$scratch/pcf8576.dtbo" arm64 '
		set -ex
		coldplug
		cd /sys/bus/platform/drivers/i2c-bcm2835/3f804000.i2c/i2c-*/*-0038
		[ -c /dev/lcd ]
		echo 23.5 > /dev/lcd
		# Unlike /dev/lcd, this waits for the bus.
		echo on >display' || return
	awk '/^i2c_event start\(addr:0x38/ { printf "70" }
	     /^i2c_send/ { printf " %s", substr($NF, length("data:0x") + 1) }
	     /^i2c_event finish/ { print "" }' "$scratch/trace" >"$transfers"
}

# The last transfer is that of the shutdown. On 3.3 V the chip's clock may be this
# slow, and it then has to stretch any data byte that follows another.
replays() {
	# shellcheck disable=SC2016 # for the guest
	"$top/tools/guest/boot.sh" -c 'pcf8576@0x38:0 clock=60000' -f "$transfers:/transfers" arm64 '
		set -e
		modprobe pcflcd-sim
		cd /sys/kernel/debug/pcflcd-sim/i2c-1
		head -n -1 /transfers | while read -r transfer; do echo "$transfer" >send; done
		cat glass
		tail -n 1 /transfers >send
		cat glass counters' | tee "$scratch/replayed"
}

# replayed LINE...
replayed() {
	local line

	cat "$scratch/replayed"
	for line; do
		grep -qxF "$line" "$scratch/replayed" || return
	done
}

run_case "the modules load by their aliases, and /dev/lcd takes 23.5" writes_to_dev_lcd || exit
run_case "the simulator takes the traced bytes" replays || exit
# At 1:4 the data sheet's digit is a c b dp f e g d.
run_case "its glass shows 23.5" replayed 'pcf8576 0x38 0 4 0,2,5-11,14-17,20,22-23'
run_case "and is blank after the shutdown" replayed 'pcf8576 0x38 0 4 -'
run_case "the data was paced" replayed 'stretches 0'
run_case "no byte was wrong" replayed 'nacks 0' 'errors 0' 'garbage 0'
[ "$failed" = 0 ]
