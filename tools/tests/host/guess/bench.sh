# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2034 # for the caller

# use BENCH: sets $display and $glass. Fails if there is no such bench.
use() {
	local bus

	bus=$(basename /sys/bus/platform/devices/*"bench_$1"/i2c-*)
	display=$(echo /sys/bus/i2c/devices/"${bus#i2c-}"-00*)
	glass=/sys/kernel/debug/pcflcd-sim/$bus/glass
	[ -e "$glass" ]
}
