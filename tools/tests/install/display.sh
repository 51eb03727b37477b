#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# display.sh FILE: runs in a guest, and shows 23.5 through that file. If the guest
# has no device tree, it adds the PCF8576.
set -eu

coldplug
[ -d /sys/module/pcflcd_sim ] || modprobe pcflcd-sim chips=pcf8576@0x38:0
bus=$(basename /sys/kernel/debug/pcflcd-sim/i2c-*)
[ -d /proc/device-tree ] || echo pcf8576 0x38 >"/sys/bus/i2c/devices/$bus/new_device"
coldplug
cd "/sys/bus/i2c/devices/${bus#i2c-}-0038"
[ -e "$1" ]
echo 23.5 >"$1"

# At 1:4 the data sheet's digit is a c b dp f e g d.
for _ in $(seq 50); do
	glass=$(cat "/sys/kernel/debug/pcflcd-sim/$bus/glass")
	[ "$glass" != 'pcf8576 0x38 0 4 0,2,5-11,14-17,20,22-23' ] || exit 0
	sleep 0.1
done
echo "the glass shows $glass"
exit 1
