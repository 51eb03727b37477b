# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2034 # checks.sh and the suites read what is set here
# The part of suite.sh for a run without a kernel. The program in native/display/
# keeps the display's files in a folder, and takes the writes to them.
: "${undo=}" "${file=}"

# shellcheck source=tools/tests/native/common.sh
. ../native/common.sh

panels=$tmp/panels
list_panels >"$panels"
mkfifo "$tmp"/{glass,display}.{in,out}
trap 'exec 30>&-; wait; rm -rf "$tmp"' EXIT
# shellcheck disable=SC2046 # a suite need not have benches of its own
compile_benches ../lib/benches.dtso <(ready_benches) $(ls "${0%.sh}.dtso" 2>/dev/null) || exit

# await_reply: sets $value to the display's error.
await_reply() {
	read -r value <&33 || fail "the display has died"
	[ "$value" = ok ]
}

# start BENCH: each display gets a sysfs of its own, in which pcflcd finds it.
start() {
	local node

	unbind_display
	node=$(fdtget -l "$tmp/benches.dtb" "/bench_$1/i2c-bus") || fail "no bench $1"
	wire "$1"
	export PCFLCD_SYSFS=$tmp/$BASHPID-$((++displays))
	dev=$PCFLCD_SYSFS/i2c-1/1-00${node: -2} sim=$PCFLCD_SYSFS/kernel/debug/pcflcd-sim/i2c-1
	mkdir -p "$dev/driver" "${sim%/*}" "$PCFLCD_SYSFS/bus/i2c"
	ln -s "$dev" "$sim"
	ln -s "${dev%/*}" "$PCFLCD_SYSFS/bus/i2c/devices"

	(cd "$dev" && exec display "$tmp/benches.dtb" "$1") <"$tmp/display.in" >"$tmp/display.out" &
	display_pid=$!
	exec 32>"$tmp/display.in" 33<"$tmp/display.out"
	await_reply
}

# The sanitizers give their verdict when the program ends.
unbind_display() {
	local pid=${display_pid:-}

	display_pid=
	exec 32>&- 33<&-
	[ -z "$pid" ] || wait "$pid" || fail "the display ended with status $?"
}

finish_case() {
	eval "$undo"
	unbind_display
	[ -z "$passed" ] || exit 0
	exit 1
}

progress() {
	:
}

# The display refuses a file that it does not know.
must_exist() {
	:
}

try_put() {
	echo -ne "$1" >"$dev/input"
	echo "${file#"$dev"/}" >&32
	await_reply
}

put_file() {
	cp "$2" "$dev/input"
	echo "$1" >&32
	await_reply || fail "writing $2 to $1 failed: $value"
}

# No write returns before the chips have it.
soon() {
	"$@"
}

lcd() {
	put_raw lcd "$1"
}

# shellcheck disable=SC2120 # the line is optional
find_linedisp() {
	linedisp=linedisp.${1:-0}
}

glow() {
	put "led.$1" "$2"
}

find_fb() {
	fb=$dev/fb
}
