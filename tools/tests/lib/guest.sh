# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The part of suite.sh for a guest: its devices, and its kernel's log.
: "${undo=}" "${log_expected=}"
# shellcheck disable=SC2034 # the suites read them
tmp=/tmp panels=/tests/panels

# shellcheck source=tools/tests/lib/bench.sh
. /tests/lib/bench.sh
# shellcheck source=tools/tests/lib/devices.sh
. /tests/lib/devices.sh

# The guest counts as hung unless it says this now and then.
progress() {
	echo >/progress
}

# put_file FILE SOURCE: the bytes of another file, in one write.
put_file() {
	locate "$1"
	must dd if="$2" of="${file:?}" bs=4096 2>/dev/null
}

# Leaves nothing behind, and holds the case to a clean bus and a silent driver.
finish_case() {
	local line

	eval "$undo"
	detach_all || passed=
	read_log
	while IFS= read -r line; do
		# A line about an I2C device, whichever driver has it, starts as "bu9796 1-003e:".
		# One about a module starts with its name alone.
		case $line in
		*' '[0-9]*-00[0-9a-f][0-9a-f]:* | 'pcf85'* | 'bu9796'* | 'ht16c'* | 'pcflcd '* | \
			'pcflcd:'* | *'memory leak'*)
			[ -z "$passed" ] || [ -n "$log_expected" ] || {
				echo "# the driver should not have logged this:"
				passed=
			}
			;;
		esac
		[ -n "$passed" ] || echo "# log: $line"
	done </tmp/log
	: >/tmp/log
	[ -z "$passed" ] || exit 0
	exit 1
}

[ -p $tmp/silence ] || mkfifo $tmp/silence $tmp/exercise.in $tmp/exercise.out \
	$tmp/glass.in $tmp/glass.out $tmp/kmsg.in $tmp/kmsg.out

exec 9<>$tmp/silence
kmsg $tmp/log <$tmp/kmsg.in >$tmp/kmsg.out &
exec 32>$tmp/kmsg.in 33<$tmp/kmsg.out
trap 'exec 30>&- 32>&-; wait' EXIT
read_log
