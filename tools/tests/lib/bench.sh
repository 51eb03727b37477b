# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Benches (see bench.dtsi): bringing a simulated bus up, and binding its display.

: "${value=}"
simulator_driver=/sys/bus/platform/drivers/pcflcd-sim
attached='' tolerated=''

# Nothing binds by itself afterwards, so a case sees its own bench alone.
load_simulator() {
	echo 0 >/sys/bus/i2c/drivers_autoprobe
	echo 0 >/sys/bus/platform/drivers_autoprobe
	must modprobe pcflcd-sim
	echo 1 >/sys/bus/platform/drivers_autoprobe
}

# use BENCH: points $bus, $sim (debugfs), $dev (sysfs) and the wiring at a bench.
use() {
	wire "$1"
	set -- /sys/devices/platform/bench_"$1"/i2c-*
	bus=${1##*-} sim=/sys/kernel/debug/pcflcd-sim/${1##*/}
	set -- "$1/$bus"-00*
	dev=$1
}

# attach BENCH [CHIPS]: powers a bench up, maybe with other chips than its own.
attach() {
	[ -d $simulator_driver ] || load_simulator
	echo "bench_$1" >$simulator_driver/bind || fail "no bench $1"
	attached="$1 $attached"
	use "$1"
	[ $# = 1 ] || put "$sim/chips" "$2"
}

# attach_as BENCH WORDS: its own chips, with these words for the bus.
attach_as() {
	attach "$1"
	get "$sim/chips"
	put "$sim/chips" "${value%??} $2"
}

# attach_behind_mux BENCH: binds its mux, and points $dev at the node behind that.
attach_behind_mux() {
	must modprobe pcflcd-test-mux
	at_end rmmod pcflcd-test-mux
	attach "$1"
	put /sys/bus/i2c/drivers/pcflcd-test-mux/bind "${dev##*/}"
	set -- "$dev"/channel-0/*-003?
	dev=$1
}

# Loads the driver that takes $dev, and sets $driver to its folder.
find_driver() {
	local name chip module

	read -r name <"$dev/name"
	driver=pcf8576
	while read -r chip _ _ _ module _; do
		[ "$chip" != "$name" ] || driver=$module
	done </tests/chips
	[ -d "/sys/bus/i2c/drivers/$driver" ] || must modprobe "$driver"
	driver=/sys/bus/i2c/drivers/$driver
}

bind_display() {
	find_driver
	put "$driver/bind" "${dev##*/}"
}

try_to_bind() {
	echo "${dev##*/}" 2>/dev/null >"$driver/bind"
}

# bind_after_regulator NODE: a fixed regulator probes in the background.
bind_after_regulator() {
	echo "$1" >/sys/bus/platform/drivers_probe
	find_driver
	soon holds try_to_bind
}

unbind_display() {
	put "$dev/driver/unbind" "${dev##*/}"
}

# bind_neighbour ADDRESS: binds another node of the bench, given as two hex digits.
bind_neighbour() {
	local dev=${dev%??}$1

	bind_display
}

# start BENCH [CHIPS]
start() {
	attach "$@"
	bind_display
}

# new_device MODEL ADDRESS: a display with no description, as on a PC.
new_device() {
	put "/sys/bus/i2c/devices/i2c-$bus/new_device" "$1 $2"
	dev=/sys/bus/i2c/devices/$bus-00${2#0x}
}

# probe_fails ERROR
probe_fails() {
	find_driver
	refuses "$1" "$driver/bind" "${dev##*/}"
}

# tolerate COUNTER...: these of the simulator's complaints belong to the case.
tolerate() {
	tolerated="$tolerated $* "
}

bus_was_clean() {
	local name count clean=true error

	while read -r name count; do
		case $name:$count:$tolerated in
		*:0:* | *" $name "*) ;;
		nacks:* | errors:* | garbage:* | power_errors:* | corrupted:*)
			read -r error <"$sim/error"
			echo "# the simulator counted $count $name${error:+; last error: $error}"
			clean=false
			;;
		esac
	done <"$sim/counters"
	$clean
}

zero_counters() {
	must bus_was_clean
	put "$sim/counters" 0
}

detach_all() {
	local bench status=0

	for bench in $attached; do
		[ -e "$simulator_driver/bench_$bench" ] || continue
		use "$bench"
		[ ! -e "$dev/driver" ] || echo "${dev##*/}" >"$dev/driver/unbind"
		bus_was_clean || status=1
		echo "bench_$bench" >$simulator_driver/unbind
	done
	attached=
	return $status
}

# call HOOK: calls the display's own hook, and lets user space run on.
call() {
	[ -d /sys/module/pcflcd_test_power ] || must modprobe pcflcd-test-power
	put_raw "/sys/module/pcflcd_test_power/parameters/$1" "${dev##*/}"
}

# send HEX...: each argument is one transfer straight to the chips.
send() {
	local transfer

	for transfer; do
		put "$sim/send" "$transfer"
	done
}

# replay_in_steps FILE CHECK...: sends a saved log, and checks after each byte of
# a transfer's start, where its commands are, and after its end.
replay_in_steps() {
	local log=$1 transfer length

	shift
	# To the simulator, a transfer that ends among its commands is an error.
	tolerate errors
	while read -r transfer; do
		for length in 5 8 11 14 17 9999; do
			send "${transfer:0:$length}"
			"$@"
		done
	done <"$log"
}

# replay FILE: sends a saved log.
replay() {
	local transfer

	while read -r transfer; do
		send "$transfer"
	done <"$1"
}

# fault WHAT: one that the simulator knows. Refused bytes are then no surprise.
fault() {
	tolerate nacks
	put "$sim/fault" "$*"
}
